import { endsSentence } from '../text/sentences/ends-sentence.ts';
import type { TimeRange, Word } from '../text/word.ts';
import type { Speaker } from './schema/plan-schema.ts';

/** Someone who was found in a recording, with what a person needs to say who it is. */
export type FoundSpeaker = {
  label: string;
  /** What planning named them, if it did. */
  name?: string;
  /** How long they speak in all. */
  spokenMs: number;
  /** A stretch of source time in which they speak alone. */
  sample: TimeRange;
  /** What they say in it. */
  sentence: string;
  /** The picture of their face, from the plan's folder. */
  thumbnail?: string;
};

/** A sentence is long enough to know a voice by from `enough`, and is cut short at `most`. */
const SAMPLE_MS = { enough: 2500, most: 8000 };
const PAUSE_MS = 1200;

/**
 * Who speaks these words, in order of first speaking. `known` adds the faces that a plan's clips list.
 *
 * @example
 * describeSpeakers(transcript.words, plan.clips.flatMap((clip) => clip.speakers ?? []));
 * // [{ label: 'A', spokenMs: 61000, sample: { startMs: 96, endMs: 4200 }, sentence: 'Welcome back.', thumbnail: 'faces/1-5c2e9a.jpg' }]
 */
export function describeSpeakers(words: Word[], known: Speaker[] = []): FoundSpeaker[] {
  const sentences = new Map<string, Word[][]>();
  words.forEach((word, at) => {
    if (word.speaker === undefined) return;
    if (!sentences.has(word.speaker)) sentences.set(word.speaker, []);
    const [own, before] = [sentences.get(word.speaker)!, words[at - 1]];
    const continues =
      before?.speaker === word.speaker &&
      !endsSentence(before.text) &&
      Math.abs(word.startMs - before.endMs) < PAUSE_MS;
    if (continues) own.at(-1)!.push(word);
    else own.push([word]);
  });

  const lengthOf = (sentence: Word[]): number => sentence.at(-1)!.endMs - sentence[0]!.startMs;
  return [...sentences].map(([label, own]) => {
    const chosen =
      own.find(
        (sentence) => lengthOf(sentence) >= SAMPLE_MS.enough && !sentence.some(({ overlap }) => overlap),
      ) ?? own.reduce((longest, sentence) => (lengthOf(sentence) > lengthOf(longest) ? sentence : longest));
    const { startMs } = chosen[0]!;
    const shown = chosen.filter((word) => word.startMs - startMs < SAMPLE_MS.most);
    const text = shown
      .map((word) => word.text)
      .join('')
      .trim();
    const thumbnail = known.find((entry) => entry.id === label && entry.thumbnail)?.thumbnail;
    return {
      label,
      spokenMs: Math.round(own.reduce((total, sentence) => total + lengthOf(sentence), 0)),
      sample: { startMs: Math.round(startMs), endMs: Math.round(shown.at(-1)!.endMs) },
      sentence: shown.length < chosen.length ? `${text}…` : text,
      ...(thumbnail && { thumbnail }),
    };
  });
}
