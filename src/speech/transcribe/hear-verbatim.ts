import type { TimeRange, Word } from '../../text/word.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { overlap } from '../sound/ranges.ts';
import { readVoiceLevels } from '../sound/read-voice-levels.ts';
import { fitFillers } from './fit-fillers.ts';
import { transcribeRanges } from './transcribe-ranges.ts';
import type { TranscriberSettings } from './transcriber-options.ts';

/**
 * Transcribes these ranges with their fillers and repeats, timed closely enough to cut by. It gives no words where
 * the transcriber measures no word times.
 */
export async function hearVerbatim(
  media: MediaInfo,
  ranges: TimeRange[],
  { findFillers, ...options }: TranscriberSettings & { findFillers: (words: Word[]) => ReadonlySet<Word> },
): Promise<Word[]> {
  const { words, wordTimed } = await transcribeRanges(media, ranges, { ...options, verbatim: true });
  if (!wordTimed) return [];
  const fillers = findFillers(words);
  const fitted: Word[][] = [];
  for (const range of ranges) {
    const levels = await readVoiceLevels(media, range, options);
    const inside = words.filter((word) => overlap(word, range) > 0);
    fitted.push(fitFillers(inside, (word) => fillers.has(word), levels));
  }
  return fitted.flat();
}
