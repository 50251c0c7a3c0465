import type { MediaInfo } from '../../../media/media-info.ts';
import type { TimeRange, Word } from '../../../text/word.ts';
import { joinRanges, overlap } from '../../sound/ranges.ts';
import { applyVocabulary } from '../apply-vocabulary.ts';
import { findWindows } from '../find-windows.ts';
import type { TranscriberSettings } from '../transcriber-options.ts';
import { describeUnheard, unheardSpeech } from '../unheard-speech.ts';
import { hearWanted } from './hear-wanted.ts';
import { roughWindows } from './rough-windows.ts';

/** `words` are all of the recording's, and `fresh` are those among them that were heard now. */
export type Improved = { words: Word[]; fresh: Word[]; unheard: TimeRange[] };

/** Words this close are one phrase, into which no others are put. */
const PHRASE_PAUSE_MS = 500;

/**
 * Replaces the rough words in and around some ranges with the accurate model's. It hears the very windows that a whole
 * transcript is made of, which meet in pauses, so no word is cut or doubled. A word that is not rough always stays.
 */
export async function improveWords(
  media: MediaInfo,
  given: Word[],
  ranges: TimeRange[],
  options: TranscriberSettings,
): Promise<Improved> {
  // The first pass has said which voice detector it had.
  const speech = await findWindows(media, { ...options, onWarning: undefined });
  if (speech.windows.length === 0) return { words: given, fresh: [], unheard: [] };
  const slices = roughWindows(speech.windows, given, ranges);
  const heardIn = await hearWanted(media, speech, slices, options);
  const [words, fresh, failed]: [Word[], Word[], TimeRange[]] = [[], [], []];
  for (const { window, words: own } of slices) {
    const heard = heardIn.get(window);
    if (!heard) {
      words.push(...own);
      continue;
    }
    const kept = own.filter(({ rough }) => !rough);
    const taken = joinRanges(kept, PHRASE_PAUSE_MS);
    const added = applyVocabulary(heard.words, options.vocabulary).filter((word) =>
      taken.every((phrase) => 2 * overlap(phrase, word) < word.endMs - word.startMs),
    );
    words.push(...[...kept, ...added].sort((a, b) => a.startMs - b.startMs));
    fresh.push(...added);
    failed.push(...heard.unheard);
  }
  const unheard = unheardSpeech(failed, words);
  if (unheard.length > 0) options.onWarning?.(describeUnheard(unheard));
  return { words, fresh, unheard };
}
