import type { Word } from '../text/word.ts';
import { directClip } from '../framing/directing/direct-clip.ts';
import type { DirectOptions } from '../framing/directing/direct-turn.ts';
import type { Place, Shot, FaceTrack } from '../framing/shot.ts';
import { decideTurns } from '../framing/speaking/decide-turns.ts';
import { scoreShot } from '../framing/speaking/score-shot.ts';

export const HD = { width: 1920, height: 1080 };
const TIMING = { fps: 30, step: 2 };

/** Seconds of the source. */
type Stretch = [from: number, to: number];

export type Actor = Place &
  Pick<FaceTrack, 'tile'> & {
    speaks?: Stretch[];
    /** Moves the mouth all the time, twice as widely as a speaker, and makes no sound. */
    chews?: boolean;
    /** How far the face is from `x` at a moment. */
    strays?: (seconds: number) => number;
  };

export type Staging = Partial<DirectOptions & Pick<Shot, 'area' | 'isScreen' | 'scenery'>> & {
  seconds?: number;
  words?: Word[];
};

/** From 0 to 1, at the uneven pace of syllables. Each actor has a rhythm of their own. */
function syllables(actor: number, seconds: number) {
  const pace = 3.1 + 0.7 * actor;
  return 0.5 + 0.5 * Math.sin(2 * Math.PI * pace * seconds + 2 * Math.sin(2.3 * seconds + actor));
}

const isSpeaking = ({ speaks = [] }: Actor, seconds: number) =>
  speaks.some(([from, to]) => from <= seconds && seconds < to);

/** The measurements of one shot with these people in it, and of its sound, as analysis would give them. */
export function stageShot(
  actors: Actor[],
  { seconds = 10, words = [], area, isScreen = false, scenery }: Staging = {},
) {
  const samples = (seconds * TIMING.fps) / TIMING.step;
  const times = Array.from({ length: samples }, (_, at) => (at * TIMING.step) / TIMING.fps);
  const tracks = actors.map((actor, index): FaceTrack => {
    const { x, y, size, strays, chews } = actor;
    const width = (at: number) => (chews ? 0.12 : isSpeaking(actor, at) ? 0.06 : 0);
    return {
      person: String(index + 1),
      places: times.map((at) => ({ x: x + (strays?.(at) ?? 0), y, size })),
      present: times.map(() => true),
      mouth: times.map((at) => 0.01 + width(at) * syllables(index, at)),
      seat: { x, y, size },
      tile: actor.tile,
      appearance: [],
      views: [],
    };
  });
  const loudness = (ms: number) =>
    actors.reduce(
      (sum, actor, index) => sum + (isSpeaking(actor, ms / 1000) ? syllables(index, ms / 1000) : 0),
      0,
    );
  const isSounding = (ms: number) => actors.some((actor) => isSpeaking(actor, ms / 1000));
  const frames = { from: 0, to: seconds * TIMING.fps, firstSampled: 0, samples, ...TIMING };
  const shot = { ...frames, area: area ?? { x: 0, y: 0, width: 1, height: 1 }, isScreen, tracks, scenery };
  return scoreShot(shot, { loudness, isSounding }, words);
}

/** The keyframes that framing writes for such a shot. */
export function directStaged(actors: Actor[], staging: Staging = {}) {
  const shot = stageShot(actors, staging);
  const { turns, cast } = decideTurns([shot]);
  const { source = HD, layout = 'auto' } = staging;
  return { ...directClip(turns.get(shot)!, { source, layout }), cast };
}
