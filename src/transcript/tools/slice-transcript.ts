import type { TimeRange } from '../../text/word.ts';
import { InputError } from '../../errors.ts';
import { cueOfWords } from '../cues/cues-from-words.ts';
import { withCues, type Cue, type Transcript } from '../transcript.ts';
import { piecesOf, restoreCue } from './pieces.ts';
import { retimeCue } from './retime-cue.ts';

export type SliceOptions = TimeRange & {
  /** Keep the times as they are. By default they count from the slice's start. */
  keepTimes?: boolean;
};

const LINE_LENGTH = 42;

/**
 * Keeps a stretch of time. A cue across an edge loses the words outside it if words are timed, and stays whole
 * if they are not.
 *
 * @example
 * const minute = sliceTranscript(transcript, { startMs: 60_000, endMs: 120_000 });
 */
export function sliceTranscript(
  transcript: Transcript,
  { startMs, endMs, keepTimes }: SliceOptions,
): Transcript {
  if (!(startMs >= 0 && endMs > startMs)) {
    throw new InputError(
      `The slice from ${startMs} to ${endMs} ms is empty.\nGive a start of 0 or more, and a later end.`,
    );
  }
  const inside = (item: TimeRange): boolean => middleOf(item) >= startMs && middleOf(item) < endMs;
  const trim = (cue: Cue): Cue[] => {
    if (!transcript.wordTimed || cue.words.every(inside)) return [cue];
    const pieces = piecesOf(cue).filter(inside);
    return pieces.length > 0 ? [restoreCue(cueOfWords(pieces, LINE_LENGTH))] : [];
  };
  const cues = transcript.cues
    .filter(
      (cue) =>
        inside(cue) ||
        (cue.endMs > startMs && cue.startMs < endMs) ||
        (transcript.wordTimed && cue.words.some(inside)),
    )
    .flatMap(trim)
    .map((cue) => retimeCue(cue, (ms) => Math.min(endMs, Math.max(startMs, ms)) - (keepTimes ? 0 : startMs)));
  return withCues(transcript, cues);
}

export const middleOf = ({ startMs, endMs }: TimeRange): number => (startMs + endMs) / 2;
