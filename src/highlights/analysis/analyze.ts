import type { Transcript } from '../../transcript/transcript.ts';
import { languageOf, type Language } from '../languages/language.ts';
import { findHousekeeping } from './find-housekeeping.ts';
import { findSentences, textOf, type Sentence } from './find-sentences.ts';
import { findTurns } from './find-turns.ts';
import { floorHolding } from './floor-holding.ts';
import { sentenceTraits, type Traits } from './sentence-traits.ts';
import { vectorizer, type TermVector, type Vectorize } from './term-vectors.ts';
import { topicShifts } from './topic-shifts.ts';

/** What the selector needs of a transcript. */
export type Speech = Pick<Transcript, 'words'> & Partial<Pick<Transcript, 'cues' | 'language' | 'wordTimed'>>;

/** Sentences from `first` to `last`, both included. */
export type Span = { first: number; last: number };

/** Everything known of a recording before any option is applied. The arrays have an entry per sentence. */
export type Analysis = {
  language: Language;
  sentences: Sentence[];
  traits: Traits[];
  topicShift: number[];
  /** The first sentence of the turn that a sentence is in. */
  turnStart: number[];
  floorHolding: number[];
  housekeeping: boolean[];
  /** Whether the time between a sentence and the one before it was measured, and not shared out in a cue. */
  timedStart: boolean[];
  /** The closure of the transcript's surer sentence ends, which is all that a cut in it can ask for. */
  bestClosure: number;
  vectorize: Vectorize;
  /** What the whole recording is about. */
  gist: TermVector;
};

const SAMPLED_WORDS = 2000;

/** `whole` is what the language is told from, when the speech is only an excerpt. */
export function analyze(speech: Speech, whole = speech.words): Analysis {
  const { cues = [], wordTimed = true } = speech;
  const words = speech.words.filter((word) => word.text.trim()).sort((a, b) => a.startMs - b.startMs);
  const language = languageOfSpeech({ ...speech, words: whole });
  const sentences = findSentences(words, language, wordTimed);
  const traits = sentences.map((sentence) => sentenceTraits(sentence, language));
  const vectorize = vectorizer(sentences);
  const turnStart = findTurns(sentences, traits);
  const closures = sentences.map(({ closure }) => closure).sort((a, b) => a - b);
  const cueStarts = new Set(cues.map((cue) => cue.words[0]?.startMs));
  return {
    language,
    sentences,
    traits,
    topicShift: topicShifts(sentences, traits, vectorize),
    turnStart,
    floorHolding: floorHolding(sentences, turnStart, language),
    housekeeping: findHousekeeping(sentences, language),
    timedStart: sentences.map(({ startMs }) => wordTimed || cueStarts.has(startMs)),
    bestClosure: closures[Math.floor(closures.length * 0.9)] ?? 1,
    vectorize,
    gist: vectorize(sentences),
  };
}

export function languageOfSpeech({ words, language }: Speech): Language {
  const step = Math.ceil(words.length / SAMPLED_WORDS);
  return languageOf(textOf(words.filter((_, at) => at % step === 0)), language);
}

export const sentencesIn = ({ sentences }: Analysis, spans: Span[]): Sentence[] =>
  spans.flatMap(({ first, last }) => sentences.slice(first, last + 1));
