import { staticFile, type CalculateMetadataFunction } from 'remotion';
import { frameSize } from '../src/clip/aspect.ts';
import type { Footage } from '../src/clip/footage.ts';
import { clipFrameRate, toFps } from '../src/clip/frame-rate.ts';
import { even } from '../src/clip/rect.ts';
import { buildTimeline, sourcesOf } from '../src/clip/timeline.ts';
import type { ClipCompositionProps } from './clip-composition-schema.ts';

/** Enough packets to tell 29.97 from 30. */
const SAMPLED_PACKETS = 120;

/** The size, rate and length of a clip, from its props. A recording that `footage` does not describe is probed. */
export const calculateClipMetadata: CalculateMetadataFunction<ClipCompositionProps> = async ({ props }) => {
  const footage = { ...props.footage };
  for (const source of sourcesOf(props)) footage[source] ??= await probeInBrowser(source);
  const { fps, durationInFrames } = buildTimeline(props, footage[props.source]!.fps);
  return { ...frameSize(props.aspect), fps, durationInFrames, props: { ...props, footage } };
};

async function probeInBrowser(source: string): Promise<Footage> {
  const { ALL_FORMATS, Input, UrlSource } = await import('mediabunny');
  const src = /^(https?:|blob:|\/)/.test(source) ? source : staticFile(source);
  const input = new Input({ formats: ALL_FORMATS, source: new UrlSource(src) });
  try {
    const track = await input.getPrimaryVideoTrack();
    if (!track) throw new Error(`${source} has no picture.`);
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
