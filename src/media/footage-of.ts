import type { FootageBySource } from '../clip/footage.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { clipFrameRate, toFps, type FrameRate } from '../clip/time/frame-rate.ts';
import { tracksOf, withFirstCamera } from '../clip/tracks/tracks-of.ts';
import type { MediaInfo } from './media-info.ts';

/** A clip's frame rate, and what a scene needs to know of its files, with nothing yet for a browser to play. */
export function footageOf(
  clip: ClipProps,
  media: Record<string, MediaInfo>,
): { footage: FootageBySource; rate: FrameRate } {
  const pictures = [clip, ...tracksOf(clip)].map(({ source }) => media[source]!.video);
  const rate = pictures.find((video) => video)?.rate ?? clipFrameRate(0);
  const probed: FootageBySource = Object.fromEntries(
    Object.entries(media).map(([source, { video, container }]) => [
      source,
      {
        kind: video ? (container === 'still' ? 'still' : undefined) : 'sound',
        width: video?.width ?? 0,
        height: video?.height ?? 0,
        fps: toFps(rate),
        files: [],
      },
    ]),
  );
  return { footage: withFirstCamera(clip, probed), rate };
}
