import path from 'node:path';
import type { Doubt } from '../clip/doubts.ts';
import type { Aspect } from '../clip/geometry/aspect.ts';
import { messageOf, ReelwrightError } from '../errors.ts';
import { isDiskFull } from '../files/explain-write-fault.ts';
import { withWorkFolder } from '../files/with-work-folder.ts';
import { mixSound } from './audio/mix-sound.ts';
import { BrowserLost } from './browser/open-page.ts';
import type { ClipJob, DrawnClip } from './clip-job.ts';
import { NeedsRemotionEngine } from './fast/draw-sprites.ts';
import { renderFast } from './fast/render-fast.ts';
import { BLACK, refuseDamage, SILENT } from './faults/fault-doubts.ts';
import { findDamage } from './faults/find-damage.ts';
import { isWhollyBlack } from './faults/is-wholly-black.ts';
import { hasDecodingErrors } from './faults/read-stretch.ts';
import { joinParts } from './join-parts.ts';
import { coverOfParts, keepTiles } from './post/part-stills.ts';
import type { RenderOptions } from '../options/render-options.ts';
import type { RenderedFile } from './render-result.ts';
import { renderWithRemotion } from './render-with-remotion.ts';
import { reportRender } from './report-render.ts';
import { templateSounds } from './template-files/template-sounds.ts';
import { tryTemplates } from './template-files/try-template.ts';
import { together } from './together.ts';

type Engine = RenderedFile['engine'];

export type ClipTask = Omit<ClipJob, 'workDir'> & {
  engine: NonNullable<RenderOptions['engine']>;
  fileOf: (aspect: Aspect) => string;
  /** Damage in what the clip plays fails it, and is not just told. */
  strict?: boolean;
  /** Throws if one of the clip's files is no longer the one that was checked. */
  checkUnchanged: () => Promise<void>;
  /** Called as each file appears, with what was found wrong in the clip, and its cover if that is made already. */
  onFile: (aspect: Aspect, engine: Engine, faults: Doubt[], cover?: Buffer) => Promise<void>;
  onWarning: (message: string) => void;
};

/** Renders one clip in the task's aspects: the picture by an engine, and the sound once for all of them. */
export function renderClip(task: ClipTask): Promise<void> {
  const { rate, encoding, signal } = task;
  return withWorkFolder(async (workDir) => {
    const sound = path.join(workDir, 'sound.m4a');
    await task.checkUnchanged();
    const { engine, drawn, faults } = await makeParts({ ...task, workDir }, sound).catch(
      async (error: unknown) => {
        signal.throwIfAborted();
        await task.checkUnchanged();
        // ffmpeg gives up where too little can be decoded, and does not say where that is.
        if (!(error instanceof ReelwrightError) || error.code === 'process_failed')
          refuseDamage(isDiskFull(error) ? [] : await findDamage(task, { isThorough: true, signal }), error);
        throw error;
      },
    );
    await task.checkUnchanged();
    if (task.strict) refuseDamage(faults);
    for (const [aspect, parts] of drawn) {
      await joinParts(task.fileOf(aspect), { parts, sound, rate, encoding, workDir, signal });
      await task.onFile(aspect, engine, faults, await coverOfParts(parts));
      const isFirst = aspect === task.aspects[0];
      // The contact sheet decodes any tile that is not kept.
      await keepTiles({ path: task.fileOf(aspect), aspect }, parts, task.timeline, { isFirst }).catch(
        () => {},
      );
      if (engine === 'fast') await reportRender(task.onWarning);
    }
  });
}

/** Makes the picture and the sound, and finds what is wrong with either. */
function makeParts(
  job: ClipTask & ClipJob,
  sound: string,
): Promise<{ engine: Engine; drawn: DrawnClip; faults: Doubt[] }> {
  return together(job.signal, async (start, signal) => {
    const found = { silence: false, errors: false };
    const onSilence = (): boolean => (found.silence = !job.clip.muted);
    const onLog = (log: string): boolean => (found.errors ||= hasDecodingErrors(log));
    const played = await templateSounds({ ...job, signal });
    const mixed = start(() => mixSound(job, sound, { ...job, signal, onSilence, played }));
    const skimmed = start(() => findDamage(job, { isThorough: false, signal }));
    const { engine, drawn } = await drawPicture({ ...job, signal, onLog });
    const isLit = [...drawn.values()].flat().some((part) => part.isLit);
    const isBlack = !isLit && (await isWhollyBlack(job, signal));
    await mixed;
    // Remotion's decoder keeps its errors to itself.
    const isSuspect = found.errors || engine === 'remotion';
    const damage = await (isSuspect ? findDamage(job, { isThorough: true, signal }) : skimmed);
    const faults = [...damage, ...(found.silence ? [SILENT] : []), ...(isBlack ? [BLACK] : [])];
    return { engine, drawn, faults };
  });
}

async function drawPicture(
  job: ClipTask & ClipJob,
  mayRetry: boolean = true,
): Promise<{ engine: Engine; drawn: DrawnClip }> {
  try {
    return job.engine === 'remotion'
      ? { engine: 'remotion', drawn: await renderWithRemotion(job) }
      : { engine: 'fast', drawn: await renderFastIfAlike(job) };
  } catch (error) {
    if (error instanceof BrowserLost && mayRetry) {
      job.onWarning(`${error.message} Starting it again.`);
      return drawPicture(job, false);
    }
    if (!(error instanceof NeedsRemotionEngine)) throw error;
    if (job.engine === 'fast')
      throw new Error(
        `${error.message}.\nUse options.engine: "auto", which falls back to the remotion engine.`,
        { cause: error },
      );
    job.onWarning(`${error.message}, so the slower remotion engine draws this clip.`);
    return drawPicture({ ...job, engine: 'remotion' }, mayRetry);
  }
}

async function renderFastIfAlike(job: ClipTask & ClipJob): Promise<DrawnClip> {
  // If the trial breaks, the clip itself either shows the same fault, with its own frame numbers, or has none.
  const fault = await tryTemplates(job).catch((error: unknown) => {
    if (error instanceof NeedsRemotionEngine || error instanceof BrowserLost || job.signal.aborted)
      throw error;
    return messageOf(error);
  });
  const drawn = await renderFast(job);
  if (fault)
    job.onWarning(`The engines could not be compared on a test clip, so the picture is unchecked. ${fault}`);
  return drawn;
}
