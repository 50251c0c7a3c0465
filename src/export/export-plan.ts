import path from 'node:path';
import { aspectLabel, ASPECTS, type Aspect } from '../clip/geometry/aspect.ts';
import { clipForAspect } from '../clip/schema/clip-for-aspect.ts';
import type { Plan } from '../clip/schema/plan-schema.ts';
import { validate } from '../clip/schema/validate.ts';
import { prepareFolder } from '../files/prepare-folder.ts';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import type { JobOptions } from '../job.ts';
import type { CheckedClip } from '../render/checked-clip.ts';
import { loadClips } from '../render/load-clips.ts';
import { clipTranscript } from '../transcript/clip-transcript.ts';
import { formatTranscript } from '../transcript/format-transcript.ts';
import { buildSequence } from './build-sequence.ts';
import { describeAssets, type Assets } from './describe-assets.ts';
import { exportOptionsSchema, type ExportOptions } from './export-options.ts';
import { listLeftOut } from './list-left-out.ts';
import { listPassages } from './list-passages.ts';
import { TARGETS, type ClipTarget, type RecordingTarget, type Target } from './targets/targets.ts';
import { isNtsc } from './timecode.ts';
import { microphoneItems } from './microphone-items.ts';
import type { Item } from './sequence.ts';

type Job = {
  clips: { checked: CheckedClip; assets: Assets; microphones: Item[][] }[];
  aspects: Aspect[];
  dropFrame?: boolean;
  warn: (message: string) => void;
};
type Document = { name: string; text: string };

/**
 * Writes a plan's clips for an editor, as timelines that point at the original recording, or as markers or
 * chapters of that recording. Returns the files.
 *
 * @example
 * const { files } = await exportPlan('out/plan.json', { to: 'fcpxml', aspect: ['9:16'], out: 'edit' });
 */
export async function exportPlan(
  plan: string | Plan | (string | Plan)[],
  options: ExportOptions & JobOptions,
): Promise<{ files: string[] }> {
  const {
    to,
    only,
    timecode,
    aspect = ASPECTS,
    baseDir = '.',
    ...given
  } = validate(exportOptionsSchema, options);
  const { signal, onWarning } = options;
  const plans = [plan].flat();
  const out = given.out ?? (typeof plans[0] === 'string' ? path.dirname(plans[0]) : baseDir);
  const dropFrame = timecode && timecode === 'drop';

  const job: Job = {
    clips: [],
    aspects: [...new Set(aspect)],
    dropFrame,
    warn: (message) => onWarning?.(message),
  };
  const target: Target = TARGETS[to];
  const loading = { aspects: [], out, baseDir, only, willDraw: false, signal, onWarning };
  for (const checked of await loadClips(plans, loading)) {
    const assets = await describeAssets(checked, { dropFrame, signal });
    const microphones =
      target.per === 'clip' && target.lacks ? await microphoneItems(checked, assets, signal) : [];
    job.clips.push({ checked, assets, microphones });
  }
  const documents = await (target.per === 'clip' ? perClip(target, job) : perRecording(target, job));

  await prepareFolder(out);
  const files: string[] = [];
  for (const { name, text } of documents) {
    signal?.throwIfAborted();
    files.push(await writeUnlessEdited(path.resolve(out, name), text, onWarning));
  }
  return { files };
}

async function perClip(target: ClipTarget, job: Job): Promise<Document[]> {
  const { extension, lacks } = target;
  const write = await target.load();
  const aspects = target.perAspect ? job.aspects : job.aspects.slice(0, 1);
  if (lacks) warnOfLosses(target, { ...job, aspects });

  return job.clips.flatMap(({ checked, ...material }) => {
    const { clip, timeline } = checked;
    const timelines = aspects.map((aspect) => {
      const name = target.perAspect ? `${clip.id}.${aspectLabel(aspect)}` : clip.id;
      const sequence = { ...buildSequence(checked, aspect, material, job.dropFrame), name };
      return { name: `${name}.${extension}`, text: write(sequence, job.warn) };
    });
    const transcript = lacks && clipTranscript(clip, timeline);
    return transcript
      ? [...timelines, { name: `${clip.id}.srt`, text: formatTranscript(transcript, { format: 'srt' }) }]
      : timelines;
  });
}

function warnOfLosses({ lacks = [] }: ClipTarget, { clips, aspects, warn }: Job): void {
  const looks = clips.flatMap(({ checked }) => aspects.map((aspect) => clipForAspect(checked.clip, aspect)));
  const leftOut = listLeftOut(looks, lacks);
  if (leftOut.length > 0) warn(`The timeline leaves out: ${leftOut.join('; ')}.`);

  const uneven = clips
    .flatMap(({ checked }) => Object.values(checked.media))
    .filter(
      ({ video, original }) =>
        video && !original && !(video.constantRate && (video.rate.denominator === 1 || isNtsc(video.rate))),
    );
  for (const file of new Set(uneven.map((info) => info.file))) {
    warn(`${file} has a variable or unusual frame rate, so an editor may place its cuts a few frames off.`);
  }
}

async function perRecording(target: RecordingTarget, { clips, warn }: Job): Promise<Document[]> {
  const write = await target.load();
  const seen = new Map<string, number>();
  return listPassages(clips).map((recording) => {
    // Recordings in different folders may share a name.
    const stem = path.parse(recording.asset.name).name;
    const count = (seen.get(stem.toLowerCase()) ?? 0) + 1;
    seen.set(stem.toLowerCase(), count);
    return {
      name: `${stem}${count > 1 ? ` (${count})` : ''}.${target.extension}`,
      text: write(recording, warn),
    };
  });
}
