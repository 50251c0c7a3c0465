import type { Aspect } from '../clip/geometry/aspect.ts';
import { clipForAspect } from '../clip/schema/clip-for-aspect.ts';
import { errorData, SetupError } from '../errors.ts';
import { fileFingerprint, fingerprint } from '../files/fingerprint.ts';
import type { JobOptions } from '../job.ts';
import { compositionsFingerprint } from './browser/bundle-compositions.ts';
import type { CheckedClip } from './checked-clip.ts';
import { claimStem, type Claim } from './claim-stem.ts';
import type { ClipJob } from './clip-job.ts';
import { outputFile } from './load-clips.ts';
import { writePost } from './post/write-post.ts';
import { readReceipt, writeReceipt } from './receipts.ts';
import { renderClip } from './render-clip.ts';
import type { RenderOptions } from '../options/render-options.ts';
import { clipResult, type ClipResult, type RenderedFile, type RenderFailure } from './render-result.ts';
import { writeSubtitles } from './write-subtitles.ts';

type Run = RenderOptions &
  JobOptions &
  Pick<ClipJob, 'aspects' | 'encoding' | 'browser' | 'encodeTurn' | 'signal'> & { out: string };

/** Renders those files of a clip whose inputs have changed. A fault fails this clip alone. */
export async function renderOrReuse(
  checked: CheckedClip,
  run: Run,
): Promise<{ clip: ClipResult; failures: RenderFailure[] }> {
  const { id } = checked.clip;
  const { engine = 'auto', encoding, browser, encodeTurn, signal } = run;
  const files = new Map<Aspect, RenderedFile>();
  const missing = (): Aspect[] => run.aspects.filter((aspect) => !files.has(aspect));
  const result = (): ClipResult =>
    clipResult(
      checked.clip,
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
        drawnFields(checked, aspect),
        sources,
        checked.lut,
        Object.values(checked.fonts ?? {}).map(({ version }) => version),
        compositionsFingerprint(),
        Object.values(checked.templates ?? {}).map((template) => template.fingerprint),
        engine === 'remotion',
        encoding,
      );
    for (const aspect of run.force ? [] : run.aspects) {
      const drawnBy = await readReceipt<RenderedFile['engine']>(fileOf(aspect), inputsOf(aspect));
      if (drawnBy && (engine === 'auto' || engine === drawnBy))
        files.set(aspect, { aspect, path: fileOf(aspect), engine: drawnBy, cached: true });
    }

    if (missing().length > 0) {
      const report = (progress: number): void =>
        run.onProgress?.({ stage: 'render', clipId: id, task: `Rendering ${id}`, progress });
      report(0);
      await renderClip({
        ...checked,
        ...{ aspects: missing(), engine, encoding, browser, encodeTurn, signal, fileOf },
        onProgress: (progress) => report(Math.min(progress, 0.99)),
        onWarning: (message) => run.onWarning?.(`${id}: ${message}`),
        async onFile(aspect, drawnBy) {
          files.set(aspect, { aspect, path: fileOf(aspect), engine: drawnBy, cached: false });
          await writeReceipt(fileOf(aspect), inputsOf(aspect), drawnBy);
        },
      });
      report(1);
    }
    const named = { ...checked, clip: { ...checked.clip, id: stem } };
    const [subtitles, post] = await Promise.all([
      writeSubtitles(named, run),
      writePost(named, result().files, run),
    ]);
    return { clip: { ...result(), subtitles, ...post }, failures: [] };
  } catch (error) {
    if (signal.aborted || error instanceof SetupError) throw error;
    const failed = missing().length > 0 ? missing() : run.aspects;
    return {
      clip: result(),
      failures: failed.map((aspect) => ({ id, aspect, ...errorData(error) })),
    };
  } finally {
    await claim?.release();
  }
}

/** The clip without the notes that leave its picture and sound alone. */
function drawnFields({ clip }: CheckedClip, aspect: Aspect): unknown {
  const notes = new Set([
    'id',
    'score',
    'reason',
    'doubts',
    'description',
    'hashtags',
    'posts',
    'transcript',
    'aspects',
  ]);
  return [aspect, Object.entries(clipForAspect(clip, aspect)).filter(([field]) => !notes.has(field))];
}
