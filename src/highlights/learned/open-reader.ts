import { messageOf, ReelwrightError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import type { TextEncoder } from '../../models/text-encoder/open-encoder.ts';

/** What reads a transcript's words for the selector. `name` is how the files in weights/ that belong with it start. */
export type Reader = { name: 'english' | 'ngrams'; encoder?: TextEncoder };

const REPOSITORY = 'sentence-transformers/all-MiniLM-L6-v2';
const LAYERS = 6;

/** The encoder for English or, in other languages and where it cannot be had, the n-gram weights that come with Reelwright. */
export async function openReader(language: string, job: JobOptions): Promise<Reader> {
  const folder = process.env.REELWRIGHT_TEXT_MODEL || undefined;
  if (folder?.toLowerCase() === 'none' || language !== 'en') return { name: 'ngrams' };
  try {
    const [{ loadRuntime }, { obtainEncoder }, { openEncoder }] = await Promise.all([
      import('../../models/onnx/open-session.ts'),
      import('../../models/text-encoder/obtain-encoder.ts'),
      import('../../models/text-encoder/open-encoder.ts'),
    ]);
    await loadRuntime();
    return {
      name: 'english',
      encoder: await openEncoder(await obtainEncoder(REPOSITORY, folder, job), LAYERS),
    };
  } catch (error) {
    if (!(error instanceof ReelwrightError)) throw error;
    const cause = messageOf(error).split('\n')[0]!.replace(/\.$/, '');
    job.onWarning?.(
      `The text model ${REPOSITORY} cannot be used (${cause}), so clips and hooks are chosen less well, from word counts.\n` +
        'Try again online, or set REELWRIGHT_TEXT_MODEL to a folder with its files, or to "none".',
    );
    return { name: 'ngrams' };
  }
}
