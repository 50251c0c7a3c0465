import { maxBy, sum } from '../../numbers/statistics.ts';
import type { ScoredShot } from './score-shot.ts';
import { tallyVoices, type Tally } from './tally-voices.ts';

/** The person whom each of the transcript's speaker labels belongs to. A voice off screen has none. */
export type Cast = Map<string, string>;

/** `unsure` has the labels whose person is only the best guess: good enough for the camera, but not for a name. */
export type Match = { cast: Cast; unsure: Set<string> };

/** The person who surely has this voice, if anyone does. */
export const sureFace = ({ cast, unsure }: Match, label: string): string | undefined =>
  unsure.has(label) ? undefined : cast.get(label);

/** A face whose mean evidence during a voice's words is below this was not saying them. */
const SILENT = -0.35;
/** A listener who smiles and nods scores up to about 0.1, and a speaker in plain view 0.6 or more. */
const LISTENING = 0.1;
export const SPEAKING = 0.3;
/** Diarization can split one voice into two labels, so a face may take a second label on evidence above this. */
const CLEARLY_SPEAKING = 0.6;
/** How much worse the next best match must be. */
const SURE_LEAD = 0.35;
/** Shrinks each mean towards zero by adding this many empty samples, so that a briefly seen face counts for little. */
const PRIOR_SAMPLES = 15;
/** A face that is there for this share of a voice's words may be matched to it for want of any other. */
const MOSTLY_THERE = 0.8;

/** Matches each voice to the face that moves most during its words and least during the other voices'. */
export function matchVoices(shots: ScoredShot[]): Match {
  const { tallies, heard, company } = tallyVoices(shots);
  const meanOf = (list: Tally[]): number =>
    sum(list.map(({ evidence }) => evidence)) /
    (sum(list.map(({ samples, hidden }) => samples - hidden)) + PRIOR_SAMPLES);
  const during = (label: string, person: string): number =>
    meanOf([tallies.get(person)?.get(label) ?? []].flat());
  const pairs = [...tallies].flatMap(([person, byLabel]) =>
    [...byLabel].map(([label, own]) => ({
      label,
      person,
      affinity: meanOf([own]) - meanOf([...byLabel.values()].filter((other) => other !== own)) / 2,
      isMostlyThere: own.samples >= MOSTLY_THERE * heard.get(label)!,
    })),
  );
  pairs.sort((a, b) => b.affinity - a.affinity);

  const cast: Cast = new Map();
  const voiceOf = (person: string): string | undefined => [...cast].find(([, face]) => face === person)?.[0];
  for (const { label, person } of pairs)
    if (!cast.has(label) && !voiceOf(person) && during(label, person) > SPEAKING) cast.set(label, person);
  // A mouth behind a microphone or a beard says little, but it need not when nobody else is left.
  for (const { label, person, isMostlyThere } of pairs)
    if (isMostlyThere && !cast.has(label) && !voiceOf(person) && during(label, person) > SILENT)
      cast.set(label, person);
  for (const { label, person } of pairs)
    if (!cast.has(label) && during(label, person) > CLEARLY_SPEAKING) cast.set(label, person);

  /** How much worse the evidence would be if this voice were another's who shares a shot, and theirs were given back. */
  const lead = (label: string, person: string, rival: string): number => {
    const theirs = voiceOf(rival);
    const own = during(label, person) - during(label, rival);
    return theirs === undefined ? own : own + during(theirs, rival) - during(theirs, person);
  };
  const isSure = (label: string, person: string): boolean => {
    const rivals = [...company.get(person)!].filter((rival) => tallies.get(rival)?.has(label));
    const closest = maxBy(rivals, (rival) => -lead(label, person, rival));
    if (closest !== undefined && lead(label, person, closest) <= SURE_LEAD) return false;
    if (during(label, person) > SPEAKING) return true;
    // Where the lips do not show it, the match is sure only if everyone else is accounted for.
    if (rivals.length > 0) return rivals.every((rival) => voiceOf(rival) !== undefined);
    const { hidden, samples } = tallies.get(person)!.get(label)!;
    return pairs.length === 1 && (during(label, person) > LISTENING || hidden > samples / 2);
  };
  return { cast, unsure: new Set([...cast].filter((pair) => !isSure(...pair)).map(([label]) => label)) };
}
