import { existsSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import path from 'node:path';
import type { ClipProps, Keyframe } from '../clip/schema/plan-schema.ts';
import { toFps } from '../clip/time/frame-rate.ts';
import { frameToMs } from '../clip/time/timeline.ts';
import { tracksOf } from '../clip/tracks/tracks-of.ts';
import { blame, InputError } from '../errors.ts';
import { writeWhole } from '../files/write-whole.ts';
import { loadSegmenter } from '../framing/matte/load-segmenter.ts';
import { makeMatte } from '../framing/matte/make-matte.ts';
import { sourceRanges } from '../framing/source-ranges.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { isStill, probeStill } from '../media/probe/probe-still.ts';
import type { EditSettings } from '../options/groups/edits.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { sum } from '../numbers/statistics.ts';

/** Gives framed clips of a recording their mattes. */
export type AddMattes = (clips: ClipProps[], media: MediaInfo) => Promise<ClipProps[]>;

/** Checks the matte file, or fetches the model, before any slow work. `out` is the plan's folder. */
export async function openMattes(
  {
    blurBackground,
    matte = blurBackground ? 'auto' : undefined,
  }: Pick<EditSettings, 'matte' | 'blurBackground'>,
  out: string,
  job: JobOptions,
): Promise<AddMattes> {
  if (matte === undefined) return (clips) => Promise.resolve(clips);
  if (matte === 'auto') await loadSegmenter(job);
  else {
    const { video } = await blame('The matte', () =>
      isStill(matte) ? probeStill(matte) : probeMedia(matte, job),
    );
    if (!video)
      throw new InputError(`The matte, ${matte}, has no picture.\nGive a video, or options.matte: "auto".`, {
        field: 'options.matte',
      });
  }
  const blur = blurBackground && { blur: true };
  return async (clips, media) => {
    if (!media.video || clips.every(({ audiogram }) => audiogram)) {
      job.onWarning?.('There is no picture to cut anyone out of, so the clips have no matte.');
      return clips;
    }
    if (matte !== 'auto')
      return clips.map((clip) => ({ ...clip, matte: { source: planPath(out, matte), ...blur } }));
    const made = await makeMattes(clips, media, out, job);
    return clips.map((clip, index) => ({ ...clip, matte: { ...made[index]!, ...blur } }));
  };
}

async function makeMattes(
  clips: ClipProps[],
  media: MediaInfo,
  out: string,
  job: JobOptions,
): Promise<NonNullable<ClipProps['matte']>[]> {
  const fps = toFps(media.video!.rate);
  const ranges = clips.map(({ segments }) =>
    sourceRanges(
      segments.filter(({ source }) => !source),
      fps,
    ),
  );
  const lengths = ranges.map((own) => sum(own.map(({ from, to }) => to - from)));
  const report = (frames: number): void =>
    job.onProgress?.({ stage: 'frame', task: 'Making the matte', progress: frames / sum(lengths) });

  const mattes = [];
  for (const [index, clip] of clips.entries()) {
    let done = sum(lengths.slice(0, index));
    const screens = (clip.areas ?? []).filter(({ kind }) => kind === 'screen');
    const request = { ranges: ranges[index]!, keyframes: ownKeyframes(clip), screens };
    const cached = await makeMatte(media, request, { ...job, onFrame: () => report(done++) });
    // The cache may drop it, and a plan must go on working. The name changes with the content.
    const source = `mattes/${path.basename(cached)}`;
    if (!existsSync(path.join(out, source)))
      await writeWhole(path.join(out, source), (file) => copyFile(cached, file));
    const toMs = (frame: number): number => Math.round(frameToMs(frame, fps));
    mattes.push({
      source,
      ranges: request.ranges.map(({ from, to }) => ({ startMs: toMs(from), endMs: toMs(to) })),
    });
  }
  report(sum(lengths));
  return mattes;
}

/** The times and faces of the clip's keyframes, without those faces that are in another camera's picture. */
function ownKeyframes(clip: ClipProps): Keyframe[] {
  const own = tracksOf(clip)[0]?.id;
  return (clip.crop ?? [])
    .map(({ atMs, transition, track = own, faces = [] }) => ({
      atMs,
      transition,
      faces: faces.filter((face) => (face.track ?? track) === own),
    }))
    .sort((a, b) => a.atMs - b.atMs);
}
