import { samplesIn, type SampleRange } from '../shot.ts';
import { maxBy, mean, runsOf } from '../../numbers/statistics.ts';
import { absorbShortRuns, MIN_TURN_SECONDS } from './absorb-short-runs.ts';
import { chooseSubjects } from './choose-subjects.ts';
import { talkingSamples } from './find-crosstalk.ts';
import { findSharedTalk } from './find-shared-talk.ts';
import type { ScoredShot, ScoredTrack } from './score-shot.ts';
import { SPEAKING, type Match } from './match-voices.ts';

/** A stretch of a shot with one subject. */
export type Turn = SampleRange & {
  shot: ScoredShot;
  /** Null when nobody is there. */
  subject: ScoredTrack | null;
  /** Whether the subject is speaking, and not just the only face to show. */
  isSpeaking: boolean;
  /** Who talks at the same time. */
  partners: ScoredTrack[];
  speaker?: string;
};

/** In slides or a screen recording, a silent face smaller than this is an illustration. */
const MIN_SILENT_FACE_ON_SCREEN = 0.25;
const MAX_INSET_FACE = 0.22;
/** How far the face of a webcam inset is from the frame's centre, in fractions of the frame. */
const INSET = { corner: { x: 0.28, y: 0.2 }, side: 0.38 };

/** Whether a face is that of a webcam laid over slides or a screen. */
export function isInset({ isScreen }: ScoredShot, { seat }: ScoredTrack): boolean {
  const [across, down] = [Math.abs(seat.x - 0.5), seat.y - 0.5];
  if (seat.size > MAX_INSET_FACE) return false;
  // An inset over a game or a video fails the `isScreen` test, but nobody films a speaker in the bottom corner.
  if (!isScreen) return across > INSET.side - 0.05 && down > INSET.corner.y + 0.05;
  return across > INSET.side || (across > INSET.corner.x && Math.abs(down) > INSET.corner.y);
}

export function findTurns(shot: ScoredShot, match: Match): Turn[] {
  const { cast } = match;
  const people = shot.tracks.filter(
    (track) =>
      !shot.isScreen ||
      track.seat.size > MIN_SILENT_FACE_ON_SCREEN ||
      (isInset(shot, track) && (shot.tracks.length === 1 || track.seat.size > 0.07)) ||
      talkingSamples(shot, track).includes(true),
  );
  const subjects = chooseSubjects(shot, people, cast);
  const crosstalk = findSharedTalk(shot, subjects, match);
  const least = samplesIn(shot, MIN_TURN_SECONDS);

  // Changes of subject are placed first. Other boundaries are dropped if one is near, to avoid very short turns.
  const edges = [...runsOf(subjects).map(({ from }) => from), shot.samples];
  const voices = shot.tracks.length > 1 ? runsOf(absorbShortRuns(heldLabels(shot), least)) : [];
  for (const edge of [
    ...crosstalk.flatMap(({ from, to }) => [from, to]),
    ...voices.map(({ from }) => from),
  ]) {
    if (edges.every((other) => Math.abs(other - edge) >= least)) edges.push(edge);
  }
  edges.sort((a, b) => a - b);

  return edges.slice(1).map((to, index) => {
    const from = edges[index]!;
    const subject = subjects[from]!;
    const together = crosstalk.find(
      (talk) => Math.min(to, talk.to) - Math.max(from, talk.from) > (to - from) / 2,
    );
    const label = commonest(shot.labels.slice(from, to));
    const owner = shot.tracks.find(({ person }) => label !== undefined && person === cast.get(label));
    const soundingEvidence =
      subject?.evidence.slice(from, to).filter((_, at) => shot.sounding[from + at]) ?? [];
    return {
      shot,
      from,
      to,
      subject,
      isSpeaking: owner === subject || mean(soundingEvidence) > SPEAKING,
      partners: together?.tracks.filter((track) => track !== subject) ?? [],
      // Where lip movement overruled the label, drop the label, or rendering would turn the camera back to its face.
      speaker: !owner || owner === subject ? label : undefined,
    };
  });
}

/** Each label lasts until the next. */
function heldLabels({ labels }: ScoredShot): (string | undefined)[] {
  let held = labels.find((label) => label !== undefined);
  return labels.map((label) => (held = label ?? held));
}

function commonest(labels: (string | undefined)[]): string | undefined {
  const named = labels.filter((label) => label !== undefined);
  return maxBy(new Set(named), (label) => named.filter((other) => other === label).length);
}
