import type { Input } from 'mediabunny';
import { staticFile } from 'remotion';
import { withLevels } from '../src/clip/audiogram/with-levels.ts';
import { mediaFiles } from '../src/clip/schema/clip-files.ts';
import type { Footage, FootageBySource } from '../src/clip/footage.ts';
import { clipFrameRate, toFps } from '../src/clip/time/frame-rate.ts';
import { even } from '../src/clip/geometry/rect.ts';
import type { ClipProps } from '../src/clip/schema/plan-schema.ts';
import { messageOf } from '../src/errors.ts';
import { readSamples } from './audiogram/read-samples.ts';
import { withFirstCamera } from '../src/clip/tracks/tracks-of.ts';

/** Enough packets to tell 29.97 from 30. */
const SAMPLED_PACKETS = 120;
const STILL = /^data:image\/|\.(png|jpe?g|jfif|webp|avif|svg)([?#]|$)/i;
/** For a file that has no rate of its own. */
const DEFAULT_FPS = toFps(clipFrameRate(0));

const addressOf = (file: string): string =>
  /^(https?:|blob:|data:|\/)/.test(file) ? file : staticFile(file);

/** Describes, in a browser, those of a clip's recordings, images and sounds that `known` does not. */
export async function probeFootage(clip: ClipProps, known: FootageBySource = {}): Promise<FootageBySource> {
  const footage = { ...known };
  for (const { file, use } of mediaFiles(clip)) {
    if (footage[file]) continue;
    try {
      const src = addressOf(file);
      footage[file] = await (use === 'image' || STILL.test(file) ? probeImage(src) : probeRecording(src));
    } catch (error) {
      throw new Error(
        `${file} cannot be played: ${messageOf(error)}\nGive the address of a file that browsers play, or its path in the public folder.`,
        { cause: error },
      );
    }
  }
  return withLevels(
    clip,
    withFirstCamera(clip, footage),
    (source) =>
      (...range) =>
        withInput(addressOf(source), (input) => readSamples(input, ...range)),
  );
}

async function probeImage(src: string): Promise<Footage> {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  const size = { width: even(image.naturalWidth), height: even(image.naturalHeight) };
  return { kind: 'still', ...size, fps: DEFAULT_FPS, files: [{ src, firstFrame: 0 }] };
}

function probeRecording(src: string): Promise<Footage> {
  return withInput(src, async (input) => {
    const files = [{ src, firstFrame: 0 }];
    const track = await input.getPrimaryVideoTrack();
    if (!track) return { kind: 'sound', width: 0, height: 0, fps: DEFAULT_FPS, files };
    const { averagePacketRate } = await track.computePacketStats(SAMPLED_PACKETS);
    const size = { width: even(await track.getDisplayWidth()), height: even(await track.getDisplayHeight()) };
    return { ...size, fps: toFps(clipFrameRate(averagePacketRate)), files };
  });
}

async function withInput<T>(src: string, read: (input: Input) => Promise<T>): Promise<T> {
  const { ALL_FORMATS, Input, UrlSource } = await import('mediabunny');
  // By default it tries again for ever, and the preview would stay blank.
  const input = new Input({
    formats: ALL_FORMATS,
    source: new UrlSource(src, { getRetryDelay: () => null }),
  });
  try {
    return await read(input);
  } finally {
    input.dispose();
  }
}
