import type { TimeRange, Word } from '../../text/word.ts';
import { splitSentences } from '../../transcript/cues/cues-from-words.ts';
import type { Cue } from '../../transcript/transcript.ts';
import type { Line } from '../translate/open-translator.ts';

export type SlottedLine = Line & { slot?: TimeRange };

/** Text with no full stops is still cut somewhere: servers take 4096 characters at a time. */
const MAX_WORDS = 120;

export const textOf = (words: Word[]): string =>
  words
    .map(({ text }) => text)
    .join('')
    .trim();

/** What is spoken in each cue, without labels or sound descriptions. Two speakers in a cue share its time. */
export function linesOfCues(cues: Cue[]): SlottedLine[] {
  return cues.flatMap((cue) => {
    const turns: Word[][] = [];
    for (const word of cue.words) {
      if (turns.length > 0 && turns.at(-1)![0]!.speaker === word.speaker) turns.at(-1)!.push(word);
      else turns.push([word]);
    }
    return turns.map((words, index) => ({
      text: textOf(words),
      speaker: words[0]!.speaker ?? cue.speaker,
      slot: {
        startMs: index === 0 ? cue.startMs : words[0]!.startMs,
        endMs: turns[index + 1]?.[0]!.startMs ?? cue.endMs,
      },
    }));
  });
}

/** The sentences of a script, which has no times to keep. */
export function linesOfScript(words: Word[]): SlottedLine[] {
  return splitSentences(words, Infinity).flatMap((sentence) =>
    Array.from({ length: Math.ceil(sentence.length / MAX_WORDS) }, (_, part) => ({
      text: textOf(sentence.slice(part * MAX_WORDS, (part + 1) * MAX_WORDS)),
      speaker: sentence[0]!.speaker,
    })),
  );
}
