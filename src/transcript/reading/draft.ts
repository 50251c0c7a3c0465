import type { Word } from '../../text/word.ts';
import type { Cue, TextStyle } from '../transcript.ts';

/** A piece of a cue's text. One with a start and no end lasts until the next that has a start. */
export type Run = {
  text: string;
  styles?: TextStyle['style'][];
  speaker?: string;
  startMs?: number;
  endMs?: number;
};

/** A cue as a format's reader finds it. With no end, it lasts until the next one. */
export type Draft = Pick<Cue, 'startMs' | 'speaker' | 'top'> & {
  runs: Run[];
  endMs?: number;
  place: Place;
  markup?: string;
  settings?: string;
};

/** A word, or a part of one, from a list of timed words. */
export type Token = Omit<Word, 'startMs' | 'endMs'> & { startMs?: number; endMs?: number };

/** A line number, or a function for one that is costly to find. */
export type Place = number | (() => number) | { subtitle: number };

/** What a format's reader returns: cues, or else a list of timed words. */
export type Reading = {
  language?: string;
  header?: string;
} & (
  | {
      drafts: Draft[];
      /** Lines stay on screen while the next is spoken, and words have starts only. */
      rolling?: boolean;
      /** The cues are a speaker's turns, which may run for minutes. */
      paragraphs?: boolean;
      stampsApartMs?: number;
    }
  | { tokens: Token[] }
);

export type ReadContext = {
  name: string;
  /** The caller's frame rate, or else `usual`, with a warning. */
  frameRate: (usual: number) => number;
  fps?: number;
  recordingFps?: number;
  /** Set by the first timecode that is read. */
  timecodeFps?: number;
  wordsPerMinute?: number;
  /** A warning that says what was done about the problem, or an error when reading strictly. */
  broken: (place: Place, problem: string, outcome?: string) => void;
  warn: (message: string) => void;
  fail: (problem: string, fix: string, place?: Place) => never;
};

export const textOfRuns = (runs: Run[]): string => runs.map(({ text }) => text).join('');
