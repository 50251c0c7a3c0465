import { staticFile } from 'remotion';
import type { Footage, FootageBySource } from '../src/clip/footage.ts';
import { clipFrameRate, toFps } from '../src/clip/frame-rate.ts';
import { even } from '../src/clip/rect.ts';
import type { ClipProps } from '../src/clip/schema.ts';
import { sourcesOf } from '../src/clip/timeline.ts';
import { messageOf } from '../src/errors.ts';

/** Enough packets to tell 29.97 from 30. */
const SAMPLED_PACKETS = 120;

/** Describes, in a browser, those of a clip's recordings that `known` does not. */
export async function probeFootage(clip: ClipProps, known: FootageBySource = {}): Promise<FootageBySource> {
  const footage = { ...known };
  for (const source of sourcesOf(clip)) {
    footage[source] ??= await probe(source).catch((error: unknown) => {
      throw new Error(
        `${source} cannot be played: ${messageOf(error)}\nGive the address of an MP4 or WebM, or its path in the public folder.`,
        { cause: error },
      );
    });
  }
  return footage;
}

const addressOf = (file: string): string =>
  /^(https?:|blob:|data:|\/)/.test(file) ? file : staticFile(file);

async function probe(source: string): Promise<Footage> {
  const { ALL_FORMATS, Input, UrlSource } = await import('mediabunny');
  const src = addressOf(source);
  // By default it tries again for ever, and the preview would stay blank.
  const input = new Input({
    formats: ALL_FORMATS,
    source: new UrlSource(src, { getRetryDelay: () => null }),
  });
  try {
    const track = await input.getPrimaryVideoTrack();
    if (!track) throw new Error('It has no picture.');
    const { averagePacketRate } = await track.computePacketStats(SAMPLED_PACKETS);
    return {
      width: even(await track.getDisplayWidth()),
      height: even(await track.getDisplayHeight()),
      fps: toFps(clipFrameRate(averagePacketRate)),
      files: [{ src, firstFrame: 0 }],
    };
  } finally {
    input.dispose();
  }
}
