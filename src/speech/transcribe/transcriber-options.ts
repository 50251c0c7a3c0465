import type { TimeRange, Word } from '../../text/word.ts';
import type { JobOptions } from '../../job.ts';
import { baseLanguage } from '../language-name.ts';
import type { transcriberOptions } from '../../options/groups/speech.ts';
import type { Given } from '../../options/option.ts';

export type TranscriberSettings = Given<typeof transcriberOptions> &
  JobOptions & {
    audioTrack?: number;
    /** Write fillers and repeats too. */
    verbatim?: boolean;
  };

/** What a transcriber gives. */
export type Transcription = { words: Word[]; language?: string; wordTimed: boolean; unheard?: TimeRange[] };

/** Where Whisper's codes are not BCP 47's. */
const WHISPER_CODES: Record<string, string> = { fil: 'tl', jv: 'jw', nb: 'no' };

export const whisperCode = (tag: string): string => WHISPER_CODES[baseLanguage(tag)] ?? baseLanguage(tag);

/** Whisper spells as its prompt does. */
export const vocabularyPrompt = (terms: string[] = []): string =>
  terms.length > 0 ? `${terms.join(', ')}.` : '';
