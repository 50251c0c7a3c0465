import { transcribe } from '../../src/jobs/transcribe.ts';
import type { TimeRange, Word } from '../../src/text/word.ts';

export type Turn = TimeRange & { speaker: string };

/** A recording, its unlabelled words, and who truly speaks when. Turns may overlap. */
export type Case = { name: string; file: string; words: Word[]; turns: Turn[] };

/** Words as the product hears them, with their mistakes and their loose times. They are cached. */
export async function wordsOf(media: string, model: 'tiny' | 'base'): Promise<Word[]> {
  return (await transcribe({ media, model, language: 'en', speakers: false })).words;
}
