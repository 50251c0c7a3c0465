import type { MediaInfo } from '../../media/media-info.ts';
import type { TimeRange } from '../../text/word.ts';
import type { Transcription, TranscriberSettings } from '../transcribe/transcriber-options.ts';
import { alignWords } from './align-words.ts';
import { isAligningOff, modelAtHand } from './model-at-hand.ts';

/** Fetched only when aligning was asked for. */
const QUICK_MODEL = 'base';

/** Gives a server's words, which came with no times, those at which a local model hears them. */
export async function timeLocally(
  media: MediaInfo,
  ranges: TimeRange[],
  untimed: Transcription,
  { align, ...options }: TranscriberSettings & { align?: boolean },
): Promise<Transcription> {
  if (align === false || (!align && isAligningOff())) return untimed;
  const { language } = untimed;
  const model = (await modelAtHand({ language })) ?? (align ? QUICK_MODEL : undefined);
  if (!model) {
    options.onWarning?.(
      'The server gave no word times, so they are guesses.\n' +
        'Transcribe once with options.transcriber: "local", and the model that it fetches will time them from then on.',
    );
    return untimed;
  }
  const { transcribeLocally } = await import('../transcribe/transcribe-locally.ts');
  const heard = await transcribeLocally(media, ranges, { ...options, model, language });
  const words = alignWords(untimed.words, heard.words);
  if (words) return { words, language: language ?? heard.language, wordTimed: true };
  options.onWarning?.(
    `The server gave no word times, and the local model "${model}" heard other words, so they are guesses.`,
  );
  return untimed;
}
