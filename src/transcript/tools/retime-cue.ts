import type { TimeRange } from '../../text/word.ts';
import type { Cue } from '../transcript.ts';

/** A cue and its words with every time passed through `map`. */
export function retimeCue(cue: Cue, map: (ms: number) => number): Cue {
  const move = <T extends TimeRange>(item: T): T => ({
    ...item,
    startMs: Math.round(map(item.startMs)),
    endMs: Math.round(map(item.endMs)),
  });
  return { ...move(cue), words: cue.words.map(move) };
}
