import { existsSync } from 'node:fs';
import path from 'node:path';
import type { FoundSpeaker } from '../../clip/describe-speakers.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { holdName } from '../../files/hold-name.ts';
import type { BatchSettings } from '../../options/batch-options.ts';
import type { PlanSettings } from '../../options/plan-options.ts';
import type { Job } from '../../options/resolve-options.ts';
import type { RenderOptions } from '../../options/render-options.ts';
import { makePlan } from '../../planning/plan-clips.ts';
import type { Renderer } from '../../render/create-renderer.ts';
import { loadStyle } from '../../style/load-style.ts';
import { openHeadStart, type HeadStart } from '../open-head-start.ts';
import type { RecordingResult } from './batch-result.ts';
import { describeClips } from './describe-clips.ts';
import type { Entry } from './entry.ts';
import { showSource } from './list-entries.ts';
import { listInputs } from './list-inputs.ts';
import { readRecords, saveRecord, statesOf, type BatchRecord } from './records.ts';
import { renderRecord } from './render-record.ts';
import { watchInputs } from '../../files/watch-inputs.ts';

/** A recording whose plan is written. */
export type Planned = {
  /** Its plan, then any that `more` has added. */
  records: [BatchRecord, ...BatchRecord[]];
  isNew: boolean;
  speakers?: FoundSpeaker[];
  /** Throws if the recording has changed since it was planned. */
  checkUnchanged?: () => Promise<void>;
  headStart?: HeadStart;
  /** Lets other runs replace the plan again. */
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
  const { render, select, llm } = settings;
  let renderer: Renderer | undefined;
  let saved: Promise<BatchRecord[]> | undefined;

  async function save(record: BatchRecord): Promise<void> {
    await saveRecord(out, record);
    saved = undefined;
  }

  /** A batch that only plans never loads the renderer. */
  async function openRendering(): Promise<{ renderer: Renderer; options: RenderOptions } | undefined> {
    if (!render || llm.promptOut) return undefined;
    const [{ renderOptionsOf }, { createRenderer }] = await Promise.all([
      import('../make-clips.ts'),
      import('../../render/create-renderer.ts'),
    ]);
    return {
      renderer: (renderer ??= createRenderer()),
      options: await renderOptionsOf({ ...settings, render }),
    };
  }

  const plan: Batch['plan'] = async (entry, folder, mayResume, job) => {
    const { key, name, version, episode } = entry;
    const { options, files } = listInputs(settings);
    // A brand kit may name a preset, whose changes show only in the style.
    const { options: look, wordStyles } = await loadStyle(settings.style);
    const planned = fingerprint(version, options, await statesOf(files), look, wordStyles);
    if (mayResume && !select.more && !render?.force) {
      const earlier = (await (saved ??= readRecords(out))).filter(
        (each) => each.key === key && path.dirname(each.plan) === folder && existsSync(each.plan),
      );
      const found = earlier.findLast((each) => each.planned === planned);
      const added = earlier.filter(({ addsTo }) => addsTo === version);
      if (found) return { records: [found, ...added], isNew: false, release: await holdName(found.plan) };
    }

    let own: PlanSettings = {
      ...settings,
      source: { ...settings.source, media: entry.media },
      output: { ...settings.output, out: folder },
    };
    if (episode) own = await (await import('./feed/fetch-episode.ts')).fetchEpisode(episode, own, job);
    const checkUnchanged = await watchInputs([own.source.media]);
    const rendering = await openRendering();
    const headStart = rendering && openHeadStart(rendering.renderer, rendering.options, job);
    // Among several recordings, the one before is being rendered.
    const hooks = mayResume ? { onChosen: headStart?.hooks.onChosen } : headStart?.hooks;
    const giveUp = async (error: unknown): Promise<never> => {
      await headStart?.cancel();
      throw error;
    };
    const result = await makePlan(own, job, hooks).catch(giveUp);
    const { plan: made, file, chapters, speakers } = result;
    const record: BatchRecord = {
      key,
      name,
      source: showSource(entry.media),
      episode: episode?.title,
      plan: file,
      chapters,
      planned,
      addsTo: select.more ? version : undefined,
      ...describeClips(made),
      savedAt: Date.now(),
    };
    if (llm.promptOut) return { records: [record], isNew: true, release: async () => {} };
    // A run that is stopped while it renders then resumes from this plan.
    await save(record).catch(giveUp);
    const hold = await holdName(file).catch(giveUp);
    const release = async (): Promise<void> => {
      await headStart?.cancel();
      await hold();
    };
    return { records: [record], isNew: true, speakers, checkUnchanged, headStart, release };
  };

  async function finish(
    { records, isNew, speakers, checkUnchanged, headStart }: Planned,
    job: Job,
  ): Promise<RecordingResult> {
    const { name, source, plan: file, chapters } = records[0];
    const status = isNew ? 'done' : 'skipped';
    const result: RecordingResult = {
      name,
      source,
      status,
      plan: file,
      chapters,
      speakers,
      clips: [],
      failures: [],
    };
    const rendering = await openRendering();
    if (!rendering)
      return {
        ...result,
        clips: records.flatMap(({ clips }) => clips.map((clip) => ({ ...clip, files: [] }))),
      };

    await checkUnchanged?.();
    for (const record of records) {
      const renderAll = (own: Job): ReturnType<typeof renderRecord> =>
        renderRecord(record, rendering.renderer, rendering.options, own);
      const { clips, failures, contactSheet, updated } = await (headStart?.finish(renderAll) ??
        renderAll(job));
      if (updated) await save(updated);
      if (updated) result.status = 'done';
      result.clips.push(...clips);
      result.failures.push(...failures.map((failure) => ({ recording: name, ...failure })));
      result.contactSheet ??= contactSheet;
    }
    return result.failures.length > 0 ? { ...result, status: 'failed' } : result;
  }

  return {
    plan,
    finish: (planned, job) => finish(planned, job).finally(planned.release),
    close: async () => renderer?.close(),
  };
}
