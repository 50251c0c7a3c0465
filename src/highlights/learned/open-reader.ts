import { messageOf, ReelwrightError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import type { EncoderCard } from '../../models/text-encoder/encoder-card.ts';
import type { TextEncoder } from '../../models/text-encoder/open-encoder.ts';

/** What reads a transcript's words for the selector. `name` is how the files in weights/ that belong with it start. */
export type Reader = { name: keyof typeof ENCODERS | 'ngrams'; encoder?: TextEncoder };

const ENCODERS = {
  english: { repository: 'FacebookAI/roberta-base', layers: 10, width: 768, vocabulary: 50_265 },
  multilingual: {
    repository: 'sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2',
    layers: 12,
    width: 384,
    vocabulary: 250_037,
  },
} satisfies Record<string, EncoderCard>;

/** The encoder for a language or, where it cannot be had, the n-gram weights that come with Reelwright. */
export async function openReader(language: string, job: JobOptions): Promise<Reader> {
  const folder = process.env.REELWRIGHT_TEXT_MODEL || undefined;
  if (folder?.toLowerCase() === 'none') return { name: 'ngrams' };
  const name = language === 'en' ? 'english' : 'multilingual';
  try {
    const [{ loadRuntime }, { obtainEncoder }, { openEncoder }] = await Promise.all([
      import('../../models/onnx/open-session.ts'),
      import('../../models/text-encoder/obtain-encoder.ts'),
      import('../../models/text-encoder/open-encoder.ts'),
    ]);
    await loadRuntime();
    return { name, encoder: await openEncoder(await obtainEncoder(ENCODERS[name], folder, job)) };
  } catch (error) {
    if (!(error instanceof ReelwrightError)) throw error;
    const cause = messageOf(error).split('\n')[0]!.replace(/\.$/, '');
    job.onWarning?.(
      `The text model ${ENCODERS[name].repository} cannot be used (${cause}), so clips and hooks are chosen less well, from word counts.\n` +
        'Try again online, or set REELWRIGHT_TEXT_MODEL to a folder with its files, or to "none".',
    );
    return { name: 'ngrams' };
  }
}
