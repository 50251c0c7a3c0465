import { InputError } from '../../errors.ts';
import { withCues, type Transcript } from '../transcript.ts';
import { retimeCue } from './retime-cue.ts';

export type MergeOptions = {
  /** Where each transcript's 0:00 falls. `'append'` puts it at the end of the last cue before it. By default, at 0:00. */
  startsMs?: number[] | 'append';
};

/**
 * Makes one transcript of several: the tracks of one recording, or the parts of one.
 *
 * @example
 * const whole = mergeTranscripts([first, second], { startsMs: [0, 30 * 60_000] });
 */
export function mergeTranscripts(transcripts: Transcript[], { startsMs }: MergeOptions = {}): Transcript {
  const [first] = transcripts;
  if (!first) throw new InputError('There is nothing to merge.\nGive at least one transcript.');
  if (
    Array.isArray(startsMs) &&
    (startsMs.length !== transcripts.length || !startsMs.every((ms) => ms >= 0))
  ) {
    throw new InputError(
      `There are ${transcripts.length} transcripts and ${startsMs.length} start time(s).\nGive each a start of 0 or more.`,
    );
  }
  let lastMs = 0;
  const cues = transcripts.flatMap(({ cues: own, header }, index) => {
    const offsetMs = startsMs === 'append' ? lastMs : (startsMs?.[index] ?? 0);
    lastMs = own.reduce((last, { endMs }) => Math.max(last, endMs + offsetMs), lastMs);
    // Another file's markup may name styles that the first one's header lacks.
    return own.map((cue) =>
      retimeCue(header === first.header ? cue : { ...cue, native: undefined }, (ms) => ms + offsetMs),
    );
  });
  const languages = new Set(transcripts.flatMap(({ language }) => language ?? []));
  const language = languages.size === 1 ? [...languages][0] : undefined;
  return withCues({ ...first, language, wordTimed: transcripts.every(({ wordTimed }) => wordTimed) }, cues);
}
