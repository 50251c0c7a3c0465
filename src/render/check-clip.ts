import path from 'node:path';
import type { Aspect } from '../clip/aspect.ts';
import { checkPlatformLength } from '../clip/check-platform.ts';
import type { FootageBySource } from '../clip/footage.ts';
import { toFps } from '../clip/frame-rate.ts';
import { clipForAspect } from '../clip/clip-for-aspect.ts';
import type { ClipProps } from '../clip/schema.ts';
import { buildTimeline, frameToMs, sourcesOf } from '../clip/timeline.ts';
import { InputError } from '../errors.ts';
import { chooseAudioTrack } from '../media/decode-audio.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { probeMedia } from '../media/probe-media.ts';
import { checkTemplate } from './check-template.ts';
import type { CheckedClip } from './clip-job.ts';
import { expandPresets } from './expand-presets.ts';

export type ClipOrigin = {
  /** What the clip's paths are relative to. */
  folder: string;
  /** Names one of the clip's fields for an error: "plan.json: clips[2].source". */
  nameOf: (path: PropertyKey[]) => string;
};

/** Tools differ by a few frames on how long a recording is. */
const END_TOLERANCE_MS = 100;

/** Finds all that is wrong with a clip and the files it names, before anything is rendered. */
export async function checkClip(
  given: ClipProps,
  { folder, nameOf }: ClipOrigin,
  signal?: AbortSignal,
): Promise<CheckedClip> {
  const clip = await expandPresets(given, folder);
  const templates = (await checkTemplate(clip, nameOf, folder)).compiled;
  for (const aspect of Object.keys(clip.aspects ?? {}) as Aspect[]) {
    const nameHere = (field: PropertyKey[]): string => nameOf(['aspects', aspect, ...field]);
    Object.assign(templates, (await checkTemplate(clipForAspect(clip, aspect), nameHere, folder)).compiled);
  }

  const blame = async <T>(field: PropertyKey[], check: () => T | Promise<T>): Promise<T> => {
    try {
      return await check();
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`${nameOf(field)}: ${error.message}`, { cause: error })
        : error;
    }
  };
  const media: Record<string, MediaInfo> = Object.create(null);
  for (const source of sourcesOf(clip)) {
    const field =
      source === clip.source
        ? ['source']
        : ['segments', clip.segments.findIndex((segment) => segment.source === source), 'source'];
    media[source] = await blame(field, async () => {
      const info = await probeMedia(path.resolve(folder, source), { signal });
      if (!info.video) throw new InputError(`${source} has sound but no picture.\nGive a video.`);
      return info;
    });
  }
  await blame(['audioTrack'], () => chooseAudioTrack(media[clip.source]!, clip.audioTrack));

  for (const [index, { source = clip.source, startMs, endMs }] of clip.segments.entries()) {
    const { durationMs } = media[source]!;
    if (endMs <= durationMs + END_TOLERANCE_MS && startMs < durationMs) continue;
    throw new InputError(
      `${nameOf(['segments', index, 'endMs'])} is ${endMs}, but ${path.basename(source)} is ${durationMs} ms long.\n` +
        'Shorten the segment, or check that "source" names the right file.',
    );
  }

  const { rate } = media[clip.source]!.video!;
  const timeline = buildTimeline(clip, toFps(rate));
  const lengthMs = Math.round(frameToMs(timeline.durationInFrames, timeline.fps));
  checkPlatformLength(clip.platform, lengthMs / 1000, nameOf([]));
  for (const [index, { clipAtMs }] of (clip.lowerThirds ?? []).entries()) {
    if (clipAtMs === undefined || clipAtMs < lengthMs) continue;
    throw new InputError(
      `${nameOf(['lowerThirds', index, 'clipAtMs'])} is ${clipAtMs}, but the clip is ${lengthMs} ms long.\nMove it earlier, or remove it.`,
    );
  }

  const footage: FootageBySource = Object.fromEntries(
    Object.entries(media).map(([source, { video }]) => [
      source,
      { width: video!.width, height: video!.height, fps: timeline.fps, files: [] },
    ]),
  );
  return { clip, media, footage, templates, rate, timeline };
}
