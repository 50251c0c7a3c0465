import { clamp } from '../clip/geometry/rect.ts';
import type { TimeRange } from '../text/word.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { readRawFrames } from '../media/decode/read-raw-frames.ts';

const SAMPLE_MS = 50;
/** A shorter black or frozen stretch is a dip to black or a held frame, and is not reported. */
const LEAST_MS = { black: 500, frozen: 2000 };
/** The picture is judged in cells, large enough to average out an encoder's noise and smaller than a mouth. */
const CELLS = { most: 64, leastPixels: 12 };
/**
 * The share of the height that is checked. A progress bar on the top or bottom edge moves even over a frozen picture.
 */
const JUDGED_HEIGHT = 0.94;
/** Black means that `share` of the picture is under `level`, out of 255. Captions light a few percent of it. */
const BLACK = { level: 20, share: 0.94 };
/**
 * The luma change, out of 255, in any one cell. A mean over the frame would mistake a small, seated speaker for a
 * still.
 */
const MOVEMENT = 8;

/** Finds where the picture is black or frozen. `errors` holds the decoder's error messages. */
export async function scanPicture(
  { file, video }: MediaInfo,
  signal?: AbortSignal,
): Promise<{ black: TimeRange[]; frozen: TimeRange[]; errors: string }> {
  if (!video) return { black: [], frozen: [], errors: '' };
  const cellsIn = (pixels: number): number => clamp(Math.floor(pixels / CELLS.leastPixels), 1, CELLS.most);
  const [columns, rows] = [cellsIn(video.width), cellsIn(video.height)];
  const filters = `fps=${1000 / SAMPLE_MS},crop=h=ih*${JUDGED_HEIGHT},scale=${columns}:${rows}:flags=area,format=gray`;
  const cells = new Uint8Array(columns * rows);
  const [black, frozen]: [TimeRange[], TimeRange[]] = [[], []];
  let held: Uint8Array | undefined;

  const args = [
    '-i',
    fileArg(file),
    '-map',
    `0:${video.streamIndex}`,
    '-vf',
    filters,
    '-f',
    'rawvideo',
    'pipe:1',
  ];
  const { stderr } = await ffmpeg(args, {
    signal,
    async read(stdout) {
      for await (const index of readRawFrames(stdout, cells)) {
        const startMs = index * SAMPLE_MS;
        const isBlack = cells.filter((level) => level < BLACK.level).length >= BLACK.share * cells.length;
        const isHeld = held?.every((level, at) => Math.abs(level - cells[at]!) < MOVEMENT) ?? false;
        if (!isHeld) held = cells.slice();
        if (isBlack) addSample(black, startMs, true, LEAST_MS.black);
        else addSample(frozen, startMs, isHeld, LEAST_MS.frozen);
      }
    },
  });
  return {
    black: black.filter((stretch) => lasts(stretch, LEAST_MS.black)),
    frozen: frozen.filter((stretch) => lasts(stretch, LEAST_MS.frozen)),
    errors: stderr,
  };
}

const lasts = ({ startMs, endMs }: TimeRange, ms: number): boolean => endMs - startMs >= ms;

/** Extends the last stretch or starts a new one, which replaces the last if that was too short. */
function addSample(stretches: TimeRange[], startMs: number, mayContinue: boolean, leastMs: number): void {
  const last = stretches.at(-1);
  if (mayContinue && last?.endMs === startMs) return void (last.endMs += SAMPLE_MS);
  if (last && !lasts(last, leastMs)) stretches.pop();
  stretches.push({ startMs, endMs: startMs + SAMPLE_MS });
}
