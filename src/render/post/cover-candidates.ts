import { clipWords } from '../../clip/words/clip-words.ts';
import { facesOnScreen } from '../../clip/placement/faces-on-screen.ts';
import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import { placeText } from '../../clip/placement/place-text.ts';
import type { Rect } from '../../clip/geometry/rect.ts';
import type { Scene } from '../../clip/scene.ts';
import { frameToMs, type FrameRange } from '../../clip/time/timeline.ts';

/** A frame of the finished clip that could be its cover, and where the speaker's face is in it. */
export type Candidate = { frame: number; face?: Rect };

/** Enough that some fall between blinks and gestures. Each costs a conversion to RGB. */
const CANDIDATES = 6;
/** A hook takes this long to come in and to leave. */
const SETTLING_SECONDS = { in: 0.7, out: 0.4 };
/** Every frame between the first candidate and the last must be decoded. */
const LONGEST_SECONDS = 2;

/** A few frames, in order, that show the hook at rest, and the speaker if any of them does. */
export function coverCandidates(scene: Scene): Candidate[] {
  const { from, to } = coverRange(scene);
  const starts = clipWords(scene.clip, scene.timeline)
    .flatMap(({ words }) => words.map(({ startMs }) => startMs))
    .sort((a, b) => a - b);
  // A caption is in motion as each word begins, so the best frame of a stretch is the longest after one.
  const sinceWord = (frame: number): number => {
    const ms = frameToMs(frame, scene.timeline.fps);
    return ms - (starts[lastAtOrBefore(starts, ms, (start) => start)] ?? 0);
  };
  const length = Math.ceil((to - from) / CANDIDATES);
  const candidates: Candidate[] = [];
  for (let first = from; first < to; first += length) {
    const frames = Array.from({ length: Math.min(length, to - first) }, (_, at) => first + at);
    const frame = frames.reduce((best, other) => (sinceWord(other) > sinceWord(best) ? other : best));
    candidates.push({ frame, face: facesOnScreen(scene, frame).subject });
  }
  const withFace = candidates.filter(({ face }) => face);
  return withFace.length > 0 ? withFace : candidates;
}

/** While the hook shows or, with no hook, from the first face. */
function coverRange(scene: Scene): FrameRange {
  const { fps, durationInFrames } = scene.timeline;
  const { from, to } = placeText(scene, []).hook ?? { from: firstFace(scene), to: durationInFrames };
  const margin = (seconds: number): number => Math.floor(Math.min(seconds * fps, (to - from) / 3));
  const first = from + margin(SETTLING_SECONDS.in);
  return {
    from: first,
    to: Math.min(to - margin(SETTLING_SECONDS.out), first + Math.round(LONGEST_SECONDS * fps)),
  };
}

function firstFace(scene: Scene): number {
  const { fps, durationInFrames } = scene.timeline;
  for (let frame = 0; frame < durationInFrames; frame += Math.round(fps)) {
    if (facesOnScreen(scene, frame).subject) return frame;
  }
  return 0;
}
