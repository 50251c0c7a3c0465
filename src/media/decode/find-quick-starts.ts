import { ffprobe, fileArg } from '../ffmpeg.ts';
import type { MediaInfo } from '../media-info.ts';
import { isUnindexed } from '../probe/is-unindexed.ts';
import { ProcessError } from '../run-process.ts';
import { PREROLL_SECONDS } from './open-input.ts';

/** For a file with B-frames, ffmpeg seeks 3/23 s earlier than it is asked to, unless the file is an MP4. */
const LEAD_SECONDS = PREROLL_SECONDS + 0.14;
/** Keeps the command line within what Windows allows. */
const SEEKS_PER_RUN = 1000;

/**
 * Moments at which `openInput` has next to nothing to decode first, being just past a keyframe: the last one before
 * each of these, in order. All are seconds of source time. Gives none for a recording that has no index to say.
 */
export async function findQuickStarts(
  { file, container, originSeconds, video }: MediaInfo,
  before: number[],
  signal?: AbortSignal,
): Promise<number[]> {
  if (!video?.constantRate || container === 'still' || isUnindexed(container)) return [];
  const seeks = before.map(
    (seconds) => `${Math.max(0, originSeconds + seconds - LEAD_SECONDS).toFixed(3)}%+#1`,
  );
  const found: number[] = [];
  try {
    for (let first = 0; first < seeks.length; first += SEEKS_PER_RUN) {
      const intervals = ['-read_intervals', seeks.slice(first, first + SEEKS_PER_RUN).join()];
      const entries = ['-show_entries', 'packet=pts_time,flags', '-of', 'csv=p=0'];
      const args = ['-select_streams', String(video.streamIndex), ...intervals, ...entries, fileArg(file)];
      for (const [, seconds] of String((await ffprobe(args, { signal })).stdout).matchAll(/^([\d.]+),K/gm))
        found.push(Number(seconds) - originSeconds + LEAD_SECONDS);
    }
  } catch (error) {
    // A file that cannot be sought in is only slower to decode.
    if (!(error instanceof ProcessError)) throw error;
  }
  return found.sort((a, b) => a - b);
}
