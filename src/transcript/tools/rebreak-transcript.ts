import { InputError } from '../../errors.ts';
import { cueOfWords, cuesFromWords, splitSentences, type CueShape } from '../cues/cues-from-words.ts';
import { withCues, type Transcript } from '../transcript.ts';
import { piecesOf, restoreCue, type Piece } from './pieces.ts';

export type RebreakOptions = CueShape & {
  /** `sentences` makes one cue of each, however long. `lines`, the default, also cuts them to the shape. */
  by?: 'sentences' | 'lines';
};

/** A sentence goes on through a hesitation, but not through this. */
const SENTENCE_PAUSE_MS = 3000;

/**
 * Regroups the same text into new cues.
 *
 * @example
 * const narrow = rebreakTranscript(transcript, { by: 'lines', maxLineLength: 32, maxLines: 1 });
 */
export function rebreakTranscript(
  transcript: Transcript,
  { by = 'lines', ...shape }: RebreakOptions = {},
): Transcript {
  for (const key of ['maxLineLength', 'maxLines', 'maxDurationMs'] as const) {
    if (!((shape[key] ?? 1) >= 1)) throw new InputError(`${key} is ${shape[key]}.\nGive 1 or more.`);
  }
  // A sound, a new speaker's dash and a change of place on the screen each start afresh.
  const runs: Piece[][] = [];
  transcript.cues.forEach((cue, index) => {
    const last = transcript.cues[index - 1];
    const apart = !last || cue.words.length === 0 || last.words.length === 0 || cue.top !== last.top;
    piecesOf(cue, last?.text.slice(-9)).forEach((piece, order) => {
      if (piece.opensTurn || (apart && order === 0) || runs.length === 0) runs.push([]);
      runs.at(-1)?.push(piece);
    });
  });
  const cues = runs.flatMap((run) =>
    by === 'sentences'
      ? splitSentences(run, SENTENCE_PAUSE_MS).map((sentence) => cueOfWords(sentence, shape.maxLineLength))
      : cuesFromWords(run, shape),
  );
  return withCues(transcript, cues.map(restoreCue));
}
