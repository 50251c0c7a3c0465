import { mean, runsOf } from '../../numbers/statistics.ts';
import { samplesIn } from '../shot.ts';
import { MIN_TURN_SECONDS } from './absorb-short-runs.ts';
import {
  fillGaps,
  findCrosstalk,
  MIN_CROSSTALK_SECONDS,
  PAUSE_SECONDS,
  type Crosstalk,
} from './find-crosstalk.ts';
import type { Match } from './match-voices.ts';
import type { ScoredShot, ScoredTrack } from './score-shot.ts';

/** A shorter remark is a "yeah" or a "right", which may pass under the speaker's face. */
const MIN_REMARK_SECONDS = 0.8;
/** Both are shown for this long on each side of a remark, since its edges are the least sure part of it. */
const MARGIN_SECONDS = 0.6;
/** Lips that score under this are still, so the label is wrong, and is no reason to show them. */
const STILL_LIPS = -0.6;
/** With this mean evidence, someone who is known to speak is talking, even under another's words. */
const TALKING_OVER = 1;
/** A face with this mean evidence during words whose voice has no sure face is taken to say them. */
const SAYS_THEM = 0.6;

/**
 * The stretches in which one face is not enough: where lips or voices overlap, where someone's words are too few to
 * cut to, and where it is not known which of two people is speaking. `subjects` is whom the camera would be on.
 */
export function findSharedTalk(
  shot: ScoredShot,
  subjects: (ScoredTrack | null)[],
  { cast, unsure }: Match,
): Crosstalk[] {
  const found = findCrosstalk(shot);
  const speakers = shot.tracks.filter(({ person }) => [...cast.values()].includes(person));
  const margin = samplesIn(shot, MARGIN_SECONDS);

  for (const label of new Set(shot.labels)) {
    if (label === undefined) continue;
    const owner = shot.tracks.find(({ person }) => person === cast.get(label));
    const isSaying = fillGaps(
      shot.labels.map((other) => other === label),
      samplesIn(shot, PAUSE_SECONDS),
    );
    for (const { value, from, to } of runsOf(
      subjects.map((subject, at) => (isSaying[at] ? subject : null)),
    )) {
      if (!value || to - from < samplesIn(shot, MIN_REMARK_SECONDS)) continue;
      const over = (values: (number | boolean)[]): number => mean(values.slice(from, to).map(Number));
      const others = shot.tracks.filter((track) => track !== value && over(track.present) > 0.5);
      const isOverlap = over(shot.overlapping) > 0.5;
      const isInDoubt = (unsure.has(label) || !cast.has(label)) && over(value.evidence) < SAYS_THEM;
      const partners = others.filter((track) => {
        if (track === owner) return over(track.lips) > STILL_LIPS;
        if (speakers.includes(track) && over(track.evidence) > (isOverlap ? 0 : TALKING_OVER))
          return to - from >= samplesIn(shot, MIN_TURN_SECONDS);
        return isInDoubt && others.length === 1;
      });
      const range = { from: Math.max(0, from - margin), to: Math.min(shot.samples, to + margin) };
      if (partners.length > 0) found.push({ ...range, tracks: [value, ...partners] });
    }
  }

  // Going back to one face for a moment would flicker.
  const joined: Crosstalk[] = [];
  for (const talk of found.sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (!last || talk.from - last.to >= samplesIn(shot, MIN_CROSSTALK_SECONDS)) joined.push(talk);
    else
      Object.assign(last, {
        to: Math.max(last.to, talk.to),
        tracks: [...new Set([...last.tracks, ...talk.tracks])],
      });
  }
  return joined;
}
