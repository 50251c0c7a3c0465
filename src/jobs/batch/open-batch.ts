import { existsSync } from 'node:fs';
import path from 'node:path';
import type { FoundSpeaker } from '../../clip/describe-speakers.ts';
import { clipFiles } from '../../clip/schema/clip-files.ts';
import type { ClipProps, Plan } from '../../clip/schema/plan-schema.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { holdName } from '../../files/hold-name.ts';
import type { BatchSettings } from '../../options/batch-options.ts';
import type { Job } from '../../options/resolve-options.ts';
import { readPlan } from '../../plan-file/read-plan.ts';
import { makePlan } from '../../planning/plan-clips.ts';
import type { Renderer } from '../../render/create-renderer.ts';
import { postText } from '../../render/post/post-text.ts';
import { clipResult } from '../../render/render-result.ts';
import { loadStyle } from '../../style/load-style.ts';
import type { RecordingResult } from './batch-result.ts';
import type { Entry } from './entry.ts';
import { showSource } from './list-entries.ts';
import { listInputs } from './list-inputs.ts';
import { readRecords, saveRecord, statesOf, type BatchRecord, type ClipTexts } from './records.ts';

/** A recording whose plan is written. */
export type Planned = {
  record: BatchRecord;
  isNew: boolean;
  speakers?: FoundSpeaker[];
  release: () => Promise<void>;
};

/** The two steps of each recording. They are apart so that one's planning can overlap another's rendering. */
export type Batch = {
  /** Plans into `folder`, unless `mayResume` and an earlier run planned from the same inputs. */
  plan: (entry: Entry, folder: string, mayResume: boolean, job: Job) => Promise<Planned>;
  /** Renders what is missing or out of date, if the batch renders at all. */
  finish: (planned: Planned, job: Job) => Promise<RecordingResult>;
  close: () => Promise<void>;
};

export function openBatch(settings: BatchSettings): Batch {
  const out = path.resolve(settings.output.out);
  const { render } = settings;
  let renderer: Renderer | undefined;
  let earlier: Promise<BatchRecord[]> | undefined;

  const plan: Batch['plan'] = async (entry, folder, mayResume, job) => {
    const { options, files } = listInputs(settings);
    // A brand kit may name a preset, whose changes show only in the style.
    const { options: look, wordStyles } = await loadStyle(settings.style);
    const planned = fingerprint(entry.version, options, await statesOf(files), look, wordStyles);
    const resumes = mayResume && !settings.select.more && !render?.force;
    const found = resumes
      ? (await (earlier ??= readRecords(out))).findLast(
          (each) =>
            each.key === entry.key &&
            each.planned === planned &&
            path.dirname(each.plan) === folder &&
            existsSync(each.plan),
        )
      : undefined;
    if (found) return { record: found, isNew: false, release: await holdName(found.plan) };

    let own = {
      ...settings,
      source: { ...settings.source, media: entry.media },
      output: { ...settings.output, out: folder },
    };
    if (entry.episode) {
      const { fetchEpisode } = await import('./feed/fetch-episode.ts');
      own = { ...own, ...(await fetchEpisode(entry.episode, own, job)) };
    }
    const { plan: made, file, chapters, speakers } = await makePlan(own, job);
    const record: BatchRecord = {
      ...{ key: entry.key, name: entry.name, source: showSource(entry.media), episode: entry.episode?.title },
      ...{ plan: file, chapters, planned, ...describeClips(made), savedAt: Date.now() },
    };
    if (settings.llm.promptOut) return { record, isNew: true, release: async () => {} };
    const release = await holdName(file);
    // A run that is stopped while it renders then resumes from this plan.
    await saveRecord(out, record);
    earlier = undefined;
    return { record, isNew: true, speakers, release };
  };

  async function finish({ record, isNew, speakers }: Planned, job: Job): Promise<RecordingResult> {
    const { name, source, plan: file, chapters } = record;
    const about = { name, source, plan: file, chapters, speakers, failures: [] };
    if (settings.llm.promptOut) return { ...about, status: 'done', clips: [] };
    // A person may have edited it since.
    const current = await readPlan(file);
    const described = describeClips(current);
    if (!render) return { ...about, status: isNew ? 'done' : 'skipped', clips: described.clips };

    const { renderOptionsOf } = await import('../make-clips.ts');
    const { force, ...options } = await renderOptionsOf({ ...settings, render });
    const drawnFrom = await statesOf([
      file,
      ...current.clips.flatMap(clipFiles).map((each) => path.resolve(path.dirname(file), each.file)),
    ]);
    const stateOf = async ({ clips }: Pick<BatchRecord, 'clips'>): Promise<string> =>
      fingerprint(
        options,
        drawnFrom,
        await statesOf(clips.flatMap(({ files }) => files.map((each) => each.path))),
      );
    if (record.rendered === (await stateOf(record))) {
      const clips = record.clips.map((clip) => ({
        ...clip,
        files: clip.files.map((each) => ({ ...each, cached: true })),
      }));
      return { ...about, status: 'skipped', clips, contactSheet: record.contactSheet };
    }

    renderer ??= (await import('../../render/create-renderer.ts')).createRenderer();
    const { failures, ...result } = await renderer.render(file, { ...options, force, ...job });
    const rendered = failures.length === 0 ? await stateOf(result) : undefined;
    const clips = result.clips.filter(({ files }) => files.length > 0);
    await saveRecord(out, { ...record, ...described, clips, contactSheet: result.contactSheet, rendered });
    earlier = undefined;
    return {
      ...about,
      ...result,
      status: failures.length > 0 ? 'failed' : 'done',
      failures: failures.map((failure) => ({ recording: name, ...failure })),
    };
  }

  return {
    plan,
    finish: (planned, job) => finish(planned, job).finally(planned.release),
    close: async () => renderer?.close(),
  };
}

const describeClips = ({ clips }: Plan): Pick<BatchRecord, 'clips' | 'texts'> => ({
  clips: clips.map((clip) => clipResult(clip)),
  texts: Object.fromEntries(clips.map((clip) => [clip.id, textsOf(clip)])),
});

function textsOf(clip: ClipProps): ClipTexts {
  const { hook, description = '', hashtags = [], posts = {} } = clip;
  return {
    hook: hook?.text ?? null,
    description,
    hashtags,
    text: postText({ ...clip, posts: {} }).trim(),
    posts,
  };
}
