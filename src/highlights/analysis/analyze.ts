import type { Speech } from '../../text/languages/language-of-speech.ts';
import type { Language } from '../../text/languages/language.ts';
import { readSentences } from '../../text/sentences/read-sentences.ts';
import { findHousekeeping } from './find-housekeeping.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import { findLoops } from './find-loops.ts';
import { findTurns } from './find-turns.ts';
import { sentenceTraits, type Traits } from '../../text/sentences/sentence-traits.ts';
import { vectorizer, type TermVector, type Vectorize } from './term-vectors.ts';

export type { Speech };

/** Sentences from `first` to `last`, both included. */
export type Span = { first: number; last: number };

/** Everything known of a recording before any option is applied. The arrays have an entry per sentence. */
export type Analysis = {
  language: Language;
  sentences: Sentence[];
  traits: Traits[];
  /** The first sentence of the turn that a sentence is in. */
  turnStart: number[];
  housekeeping: boolean[];
  looped: boolean[];
  /** Whether the time between a sentence and the one before it was measured, and not shared out in a cue. */
  timedStart: boolean[];
  /** The closure of the transcript's surer sentence ends, which is all that a cut in it can ask for. */
  bestClosure: number;
  vectorize: Vectorize;
  /** What the whole recording is about. */
  gist: TermVector;
};

/** `whole` is what the language is told from, when the speech is only an excerpt. */
export function analyze(speech: Speech, whole = speech.words): Analysis {
  const { cues = [], wordTimed = true } = speech;
  const { language, sentences } = readSentences(speech, whole);
  const traits = sentences.map((sentence) => sentenceTraits(sentence, language));
  const vectorize = vectorizer(sentences);
  const turnStart = findTurns(sentences, traits);
  const closures = sentences.map(({ closure }) => closure).sort((a, b) => a - b);
  const cueStarts = new Set(cues.map((cue) => cue.words[0]?.startMs));
  return {
    language,
    sentences,
    traits,
    turnStart,
    housekeeping: findHousekeeping(sentences, language),
    looped: findLoops(sentences),
    timedStart: sentences.map(({ startMs }) => wordTimed || cueStarts.has(startMs)),
    bestClosure: closures[Math.floor(closures.length * 0.9)] ?? 1,
    vectorize,
    gist: vectorize(sentences),
  };
}

export const sentencesIn = ({ sentences }: Analysis, spans: Span[]): Sentence[] =>
  spans.flatMap(({ first, last }) => sentences.slice(first, last + 1));
