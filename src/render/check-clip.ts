import type { Aspect } from '../clip/geometry/aspect.ts';
import { checkPlatformLength } from '../clip/schema/check-platform.ts';
import { checkTimes } from '../clip/schema/check-times.ts';
import { toFps } from '../clip/time/frame-rate.ts';
import { clipForAspect } from '../clip/schema/clip-for-aspect.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { buildTimeline, frameToMs } from '../clip/time/timeline.ts';
import { blame } from '../errors.ts';
import { chooseAudioTrack } from '../media/decode/decode-audio.ts';
import { checkTemplate } from '../style/check-template.ts';
import type { CheckedClip } from './checked-clip.ts';
import { prepareAudiogram } from './prepare-audiogram.ts';
import { probeClipFiles } from './probe-clip-files.ts';
import { expandPresets } from './expand-presets.ts';
import type { ClipOrigin } from './clip-origin.ts';
import { checkTracks } from '../clip/tracks/check-tracks.ts';
import { footageOf } from '../media/footage-of.ts';

/** Finds all that is wrong with a clip and the files it names, before anything is rendered. */
export async function checkClip(
  given: ClipProps,
  { folder, nameOf }: ClipOrigin,
  signal?: AbortSignal,
  { willDraw = true }: { willDraw?: boolean } = {},
): Promise<CheckedClip> {
  const clip = await expandPresets(given, folder);
  const templates = (await checkTemplate(clip, nameOf, folder)).compiled;
  for (const aspect of Object.keys(clip.aspects ?? {}) as Aspect[]) {
    const nameHere = (field: PropertyKey[]): string => nameOf(['aspects', aspect, ...field]);
    Object.assign(templates, (await checkTemplate(clipForAspect(clip, aspect), nameHere, folder)).compiled);
  }

  const { media, lut, fonts } = await probeClipFiles(clip, { folder, nameOf }, signal);
  await blame(nameOf(['audioTrack']), () => chooseAudioTrack(media[clip.source]!, clip.audioTrack));
  const { footage, rate } = footageOf(clip, media);
  const timeline = buildTimeline(clip, toFps(rate));
  const lengthMs = Math.round(frameToMs(timeline.durationInFrames, timeline.fps));
  checkPlatformLength(clip.platform, lengthMs / 1000, nameOf([]));
  checkTimes(clip, { clipMs: lengthMs, sourceMs: (source) => media[source]!.durationMs, nameOf });

  checkTracks(clip, footage, nameOf);
  const checked = { clip, media, lut, fonts, footage, templates, rate, timeline };
  return willDraw ? prepareAudiogram(checked, signal) : checked;
}
