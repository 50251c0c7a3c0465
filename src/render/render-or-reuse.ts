import type { Doubt } from '../clip/doubts.ts';
import type { Aspect } from '../clip/geometry/aspect.ts';
import { errorData, SetupError } from '../errors.ts';
import { explainWriteFault } from '../files/explain-write-fault.ts';
import { fileFingerprint, fingerprint } from '../files/fingerprint.ts';
import type { JobOptions } from '../job.ts';
import type { CheckedClip } from './checked-clip.ts';
import { claimStem, type Claim } from './claim-stem.ts';
import type { ClipJob } from './clip-job.ts';
import { drawnFields } from './drawn-fields.ts';
import { refuseDamage } from './faults/fault-doubts.ts';
import { outputFile } from './load-clips.ts';
import { writePost } from './post/write-post.ts';
import { readReceipt, writeReceipt } from './receipts.ts';
import { renderClip, type ClipTask } from './render-clip.ts';
import type { RenderOptions } from '../options/render-options.ts';
import { clipResult, type ClipResult, type RenderedFile, type RenderFailure } from './render-result.ts';
import { rendererFingerprint } from './renderer-fingerprint.ts';
import { describePlanned, type VideoNote } from './video-note.ts';
import { writeSubtitles } from './write-subtitles.ts';

type Run = RenderOptions &
  JobOptions &
  Pick<ClipJob, 'aspects' | 'encoding' | 'browser' | 'encodeTurn' | 'signal'> &
  Pick<ClipTask, 'checkUnchanged'> & { out: string };

/** Renders those files of a clip whose inputs have changed. A fault fails this clip alone. */
export async function renderOrReuse(
  checked: CheckedClip,
  run: Run,
): Promise<{ clip: ClipResult; failures: RenderFailure[] }> {
  const { id } = checked.clip;
  const { engine = 'auto', encoding, browser, encodeTurn, signal, strict, checkUnchanged } = run;
  const files = new Map<Aspect, RenderedFile>();
  const covers = new Map<Aspect, Buffer>();
  let faults: Doubt[] = [];
  const missing = (): Aspect[] => run.aspects.filter((aspect) => !files.has(aspect));
  const result = (): ClipResult =>
    clipResult(
      { ...checked.clip, doubts: [...faults, ...(checked.clip.doubts ?? [])] },
      run.aspects.flatMap((aspect) => files.get(aspect) ?? []),
    );

  let claim: Claim | undefined;
  try {
    const { stem } = (claim = await claimStem(checked, run));
    const fileOf = (aspect: Aspect): string => outputFile(run.out, stem, aspect);
    const sources = await Promise.all(
      Object.values(checked.media).map(async ({ file, container }) =>
        container === 'still' ? file : fileFingerprint(file),
      ),
    );
    const inputsOf = (aspect: Aspect): string =>
      fingerprint(
        drawnFields(checked.clip, aspect),
        sources,
        checked.lut,
        Object.values(checked.fonts ?? {}).map(({ version }) => version),
        // A template file's Frame is given the whole clip, and may draw any of it.
        Object.values(checked.templates ?? {}).some(({ script }) => /\b(Frame|Overlay)\b/.test(script)) &&
          checked.clip,
        rendererFingerprint(),
        Object.values(checked.templates ?? {}).map((template) => template.fingerprint),
        engine === 'remotion',
        encoding,
      );
    const plannedFor = (aspect: Aspect): ReturnType<typeof describePlanned> =>
      describePlanned(checked.planned ?? checked.clip, aspect);
    const keep = (aspect: Aspect, note: Pick<VideoNote, 'engine' | 'faults'>): Promise<void> =>
      writeReceipt<VideoNote>(fileOf(aspect), inputsOf(aspect), { ...note, ...plannedFor(aspect) });
    for (const aspect of run.force ? [] : run.aspects) {
      const note = await readReceipt<VideoNote>(fileOf(aspect), inputsOf(aspect));
      if (!note?.faults || (engine !== 'auto' && engine !== note.engine)) continue;
      if (strict) refuseDamage(note.faults);
      faults = note.faults;
      files.set(aspect, { aspect, path: fileOf(aspect), engine: note.engine, cached: true });
      if (note.planned !== plannedFor(aspect).planned) await keep(aspect, note);
    }

    if (missing().length > 0) {
      const report = (progress: number): void =>
        run.onProgress?.({ stage: 'render', clipId: id, task: `Rendering ${id}`, progress });
      report(0);
      await renderClip({
        ...checked,
        ...{
          aspects: missing(),
          engine,
          encoding,
          browser,
          encodeTurn,
          signal,
          fileOf,
          strict,
          force: run.force,
          cover: run.cover !== false,
          checkUnchanged,
        },
        onProgress: (progress) => report(Math.min(progress, 0.99)),
        onWarning: (message) => run.onWarning?.(`${id}: ${message}`),
        async onFile(aspect, drawnBy, found, cover) {
          faults = found;
          if (cover) covers.set(aspect, cover);
          files.set(aspect, { aspect, path: fileOf(aspect), engine: drawnBy, cached: false });
          await keep(aspect, { engine: drawnBy, faults });
        },
      });
      report(1);
    }
    for (const { message } of faults) run.onWarning?.(`${id}: ${message}`);
    const named = { ...checked, clip: { ...checked.clip, id: stem } };
    const [subtitles, post] = await Promise.all([
      writeSubtitles(named, run),
      writePost(named, result().files, run, covers),
    ]);
    return { clip: { ...result(), subtitles, ...post }, failures: [] };
  } catch (error) {
    if (signal.aborted || error instanceof SetupError) throw error;
    const failed = missing().length > 0 ? missing() : run.aspects;
    return {
      clip: result(),
      failures: failed.map((aspect) => ({ id, aspect, ...errorData(explainWriteFault(error, run.out)) })),
    };
  } finally {
    await claim?.release();
  }
}
