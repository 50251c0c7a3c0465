import { availableParallelism, totalmem } from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import { ASPECTS, type Aspect } from '../clip/aspect.ts';
import { clipForAspect } from '../clip/clip-for-aspect.ts';
import type { Plan } from '../clip/schema.ts';
import { validate } from '../clip/validate.ts';
import { messageOf, SetupError } from '../errors.ts';
import { fileFingerprint, fingerprint } from '../files/fingerprint.ts';
import { prepareFolder } from '../files/prepare-folder.ts';
import type { JobOptions } from '../job.ts';
import { createBrowserKeeper } from './browser/browser-keeper.ts';
import { compositionsFingerprint } from './browser/bundle-compositions.ts';
import { checkFonts } from './check-fonts.ts';
import type { CheckedClip } from './clip-job.ts';
import { writeContactSheet } from './contact-sheet.ts';
import { loadClips, outputFile } from './load-clips.ts';
import { loadStyle } from './load-style.ts';
import { writePost } from './post/write-post.ts';
import { readReceipt, writeReceipt } from './receipts.ts';
import { renderClip } from './render-clip.ts';
import { renderOptionsSchema, type RenderOptions } from './render-options.ts';
import {
  clipResult,
  type ClipResult,
  type RenderedFile,
  type RenderFailure,
  type RenderResult,
} from './render-result.ts';
import { together } from './together.ts';
import { writeSubtitles } from './write-subtitles.ts';

/** Keeps its browser and bundle from one call to the next. */
export type Renderer = {
  render: (
    plans: string | Plan | (string | Plan)[],
    options?: RenderOptions & JobOptions,
  ) => Promise<RenderResult>;
  /** Starts the browser ahead of the first call. */
  warm: () => void;
  close: () => Promise<void>;
};

type Run = Omit<RenderOptions, 'out'> & JobOptions & { out: string; aspects: Aspect[]; signal: AbortSignal };

/** One ffmpeg keeps about this many cores busy, and needs about this much memory for three aspects. */
const CORES_PER_ENCODE = 6;
const BYTES_PER_ENCODE = 2 * 2 ** 30;

export function createRenderer(): Renderer {
  const browser = createBrowserKeeper();
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const encodes = Math.max(
    1,
    Math.min(Math.round(availableParallelism() / CORES_PER_ENCODE), Math.floor(memory / BYTES_PER_ENCODE)),
  );
  const encodeTurn = pLimit(encodes);
  // One clip more than is being encoded, so that its sprites and sound are ready when its turn comes.
  const clipTurn = pLimit(encodes + 1);

  async function renderOrReuse(
    checked: CheckedClip,
    run: Run,
  ): Promise<{ clip: ClipResult; failures: RenderFailure[] }> {
    const { id } = checked.clip;
    const { engine = 'auto', quality = 'standard', signal } = run;
    const fileOf = (aspect: Aspect): string => outputFile(run.out, id, aspect);
    const files = new Map<Aspect, RenderedFile>();
    const missing = (): Aspect[] => run.aspects.filter((aspect) => !files.has(aspect));
    const result = (): ClipResult =>
      clipResult(
        checked.clip,
        run.aspects.flatMap((aspect) => files.get(aspect) ?? []),
      );

    try {
      const sources = await Promise.all(
        Object.values(checked.media).map(({ file, container }) =>
          container === 'still' ? file : fileFingerprint(file),
        ),
      );
      const inputsOf = (aspect: Aspect): string =>
        fingerprint(
          drawnFields(checked, aspect),
          sources,
          checked.lut,
          Object.values(checked.fonts ?? {}).map(({ version }) => version),
          compositionsFingerprint(),
          Object.values(checked.templates ?? {}).map((template) => template.fingerprint),
          engine === 'remotion',
          quality,
        );
      for (const aspect of run.force ? [] : run.aspects) {
        const drawnBy = await readReceipt<RenderedFile['engine']>(fileOf(aspect), inputsOf(aspect));
        if (drawnBy && (engine === 'auto' || engine === drawnBy))
          files.set(aspect, { aspect, path: fileOf(aspect), engine: drawnBy, cached: true });
      }

      if (missing().length > 0) {
        const report = (progress: number): void => run.onProgress?.({ task: `Rendering ${id}`, progress });
        report(0);
        await renderClip({
          ...checked,
          ...{ aspects: missing(), engine, encoding: { quality }, browser, encodeTurn, signal, fileOf },
          onProgress: (progress) => report(Math.min(progress, 0.99)),
          onWarning: (message) => run.onWarning?.(`${id}: ${message}`),
          async onFile(aspect, drawnBy) {
            files.set(aspect, { aspect, path: fileOf(aspect), engine: drawnBy, cached: false });
            await writeReceipt(fileOf(aspect), inputsOf(aspect), drawnBy);
          },
        });
        report(1);
      }
      const [subtitles, post] = await Promise.all([
        writeSubtitles(checked, run.out),
        writePost(checked, result().files, run),
      ]);
      return { clip: { ...result(), subtitles, ...post }, failures: [] };
    } catch (error) {
      if (signal.aborted || error instanceof SetupError) throw error;
      const failed = missing().length > 0 ? missing() : run.aspects;
      return {
        clip: result(),
        failures: failed.map((aspect) => ({ id, aspect, message: messageOf(error) })),
      };
    }
  }

  return {
    warm: browser.warm,
    close: browser.close,
    async render(given, { signal, onProgress, onWarning, ...rest } = {}) {
      const options = validate(renderOptionsSchema, rest);
      const plans = [given].flat();
      const baseDir = options.baseDir ?? '.';
      const out = path.resolve(
        options.out ?? (typeof plans[0] === 'string' ? path.dirname(plans[0]) : 'out'),
      );
      const style = options.restyle && (await loadStyle(options.restyle));
      const aspects = [...new Set(options.aspect ?? style?.sizes ?? ASPECTS)];
      const clips = await loadClips(plans, { ...options, style, aspects, out, baseDir, signal, onWarning });
      await checkFonts(clips, { browser, aspects, signal });
      await prepareFolder(out);

      const done = await together(signal, (start, signal) =>
        Promise.all(
          clips.map((checked) =>
            start(() =>
              clipTurn(() =>
                renderOrReuse(checked, { ...options, out, aspects, signal, onProgress, onWarning }),
              ),
            ),
          ),
        ),
      );
      const result = {
        clips: done.map(({ clip }) => clip),
        failures: done.flatMap(({ failures }) => failures),
      };
      if (options.contactSheet === false) return result;
      const contactSheet = await writeContactSheet(result.clips, { out, signal }).catch((error: unknown) => {
        signal?.throwIfAborted();
        onWarning?.(`The contact sheet could not be made: ${messageOf(error)}`);
        return undefined;
      });
      return { ...result, contactSheet };
    },
  };
}

/** The clip without the notes that leave its picture and sound alone. */
function drawnFields({ clip }: CheckedClip, aspect: Aspect): unknown {
  const notes = new Set(['id', 'score', 'reason', 'description', 'hashtags', 'transcript', 'aspects']);
  return [aspect, Object.entries(clipForAspect(clip, aspect)).filter(([field]) => !notes.has(field))];
}
