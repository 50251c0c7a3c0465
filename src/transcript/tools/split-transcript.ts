import { InputError } from '../../errors.ts';
import type { Transcript } from '../transcript.ts';
import { middleOf, sliceTranscript } from './slice-transcript.ts';

export type SplitOptions = {
  /** Where to cut. */
  atMs?: number[];
  /** Or the length of each part. */
  everyMs?: number;
  /** Keep the times as they are. By default each part's count from its start. */
  keepTimes?: boolean;
};

const MAX_PARTS = 1000;

/**
 * Cuts a transcript into parts, with each word in exactly one. A part in which nothing is said is empty.
 *
 * @example
 * const [first, second] = splitTranscript(transcript, { atMs: [30 * 60_000] });
 */
export function splitTranscript(
  transcript: Transcript,
  { atMs, everyMs, keepTimes }: SplitOptions,
): Transcript[] {
  if ((atMs === undefined) === (everyMs === undefined) || !(atMs ?? [everyMs!]).every((ms) => ms > 0)) {
    throw new InputError(
      'There is nowhere to split.\nGive either the times to cut at or the length of a part, above 0.',
    );
  }
  const lastMs = transcript.cues.reduce((last, { endMs }) => Math.max(last, endMs), 1);
  const count = atMs?.length ?? Math.ceil(lastMs / everyMs!) - 1;
  if (count >= MAX_PARTS)
    throw new InputError(`That makes ${count + 1} parts, and the limit is ${MAX_PARTS}.\nMake them longer.`, {
      code: 'too_large',
    });
  const cuts = atMs ?? Array.from({ length: count }, (_, index) => (index + 1) * everyMs!);
  const starts = [0, ...new Set(cuts.toSorted((a, b) => a - b))];
  return starts.map((startMs, index) => {
    const endMs = starts[index + 1] ?? Infinity;
    const whole = transcript.cues.filter(
      (cue) =>
        (transcript.wordTimed && cue.words.length > 0) || (middleOf(cue) >= startMs && middleOf(cue) < endMs),
    );
    return sliceTranscript({ ...transcript, cues: whole }, { startMs, endMs, keepTimes });
  });
}
