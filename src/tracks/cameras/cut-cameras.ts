import { FACES_NEEDED, type Face, type Keyframe, type Layout } from '../../clip/schema/plan-schema.ts';
import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import { maxBy } from '../../numbers/statistics.ts';
import type { TimeRange } from '../../text/word.ts';
import type { Angle } from './angle.ts';
import type { Floor } from './choose-shots.ts';

/** For a camera in which no face was found: about where someone sits at a webcam. */
const USUAL_FACE = { x: 0.5, y: 0.42, size: 0.36 };
const MOST_PANES = 4;
/** A camera's keyframes lie on its own frames, up to one of them from a shot's start. */
const ROUNDING_MS = 45;

type Seat = { angle: Angle; speaker?: string };

/** The keyframes that show each shot's speakers, from whichever cameras have them. */
export function cutCameras(
  shots: Floor[],
  angles: Angle[],
  layout: Layout | 'auto',
  isTall: boolean = false,
): Keyframe[] {
  const edges = angles.flatMap(({ startMs, endMs }) => [startMs, endMs]).sort((a, b) => a - b);
  return shots
    .flatMap((shot) => splitAt(shot, edges))
    .flatMap((shot) => {
      const rolling = angles.filter(({ startMs, endMs }) => startMs <= shot.startMs && shot.startMs < endMs);
      return keyframesOf(shot, rolling.length > 0 ? rolling : angles, layout, isTall);
    });
}

function splitAt(shot: Floor, edges: number[]): Floor[] {
  const starts = [...new Set([shot.startMs, ...edges.filter((ms) => shot.startMs < ms && ms < shot.endMs)])];
  return starts.map((startMs, index) => ({ ...shot, startMs, endMs: starts[index + 1] ?? shot.endMs }));
}

function keyframesOf(shot: Floor, angles: Angle[], layout: Layout | 'auto', isTall: boolean): Keyframe[] {
  const cameras = angles.filter(({ isScreen }) => !isScreen);
  const screen = angles.find(({ isScreen }) => isScreen);
  if (screen && (cameras.length === 0 || layout === 'screen')) return framingOf(screen, shot);

  const speaking = shot.speakers.flatMap((speaker): Seat[] => {
    const showing = cameras.filter(({ faces }) => faces.has(speaker));
    return showing.length > 0 ? [{ angle: maxBy(showing, ({ headcount }) => -headcount)!, speaker }] : [];
  });
  const closeUps = cameras.filter(({ headcount }) => headcount <= 1);
  const wide = cameras.find(({ headcount }) => headcount > 1);
  const listening = [...closeUps, ...(closeUps.length < 2 && wide ? [wide] : [])]
    .filter(
      (angle) =>
        !speaking.some(
          (seat) =>
            seat.angle === angle || (seat.speaker && angle.headcount <= 1 && angle.faces.has(seat.speaker)),
        ),
    )
    .map((angle): Seat => ({ angle }));
  const everyone = [...speaking, ...listening].slice(0, MOST_PANES);
  const speaker = speaking[0]?.speaker;

  if (screen && (layout === 'presenter' || (layout === 'auto' && isTall)))
    return together(shot, everyone.slice(0, 1), { track: screen.id, layout: 'presenter', speaker }, screen);
  if (screen && (layout === 'auto' || layout === 'pip'))
    return together(shot, everyone.slice(0, 1), { track: screen.id, layout: 'pip', speaker });
  const isSplit = layout !== 'auto' && FACES_NEEDED[layout] > 1;
  // A voice with no camera is heard over the wide shot or over everyone, so that it is given to no one face.
  const shown = isSplit ? everyone : speaking.length > 0 ? speaking : wide ? [{ angle: wide }] : everyone;
  const isOneCamera = shown.every(({ angle }) => angle === shown[0]!.angle);
  if (isOneCamera || layout === 'solo' || layout === 'fit') return framingOf(shown[0]!.angle, shot, speaker);

  const chosen =
    isSplit && shown.length >= FACES_NEEDED[layout] ? layout : shown.length > 2 ? 'grid' : 'stacked';
  const seats = chosen === 'stacked' ? shown.slice(0, 2) : shown;
  return together(shot, seats, { track: seats[0]!.angle.id, layout: chosen, speaker });
}

/** A camera's own keyframes during a shot. */
function framingOf({ id, crop }: Angle, { startMs, endMs }: TimeRange, speaker?: string): Keyframe[] {
  const during = crop.filter(({ atMs }) => startMs + ROUNDING_MS < atMs && atMs < endMs);
  return [
    { ...keyframeAt(crop, startMs + ROUNDING_MS), atMs: startMs, transition: 'cut' as const },
    ...during,
  ].map((key) => ({
    ...key,
    track: id,
    speaker,
  }));
}

/** Faces from several cameras. Each is followed through its own keyframes, and so is the window on a screen. */
function together(
  { startMs, endMs }: TimeRange,
  seats: Seat[],
  fields: Partial<Keyframe>,
  screen?: Angle,
): Keyframe[] {
  const keys = [...seats.flatMap(({ angle }) => angle.crop), ...(screen?.crop ?? [])].filter(
    ({ atMs }) => startMs + ROUNDING_MS < atMs && atMs < endMs,
  );
  return [...new Set([startMs, ...keys.map(({ atMs }) => atMs)])]
    .sort((a, b) => a - b)
    .map((atMs): Keyframe => {
      const faces = seats.map(({ angle, speaker }): Face => {
        const { faces: seen = [] } = keyframeAt(angle.crop, atMs + ROUNDING_MS);
        const own = speaker === undefined ? undefined : angle.faces.get(speaker);
        return { ...(seen.find(({ id }) => id === own) ?? seen[0] ?? USUAL_FACE), track: angle.id };
      });
      const isMove = keys.some((key) => key.atMs === atMs && (key.transition ?? 'cut') !== 'cut');
      const { area, slide } = keyframeAt(screen?.crop ?? [], atMs + ROUNDING_MS);
      return { atMs, ...fields, area, slide, transition: isMove ? 'linear' : 'cut', faces };
    });
}

/** The keyframe that holds the camera where it is at a moment, which may be partway through a move. */
function keyframeAt(crop: Keyframe[], atMs: number): Keyframe {
  const index = lastAtOrBefore(crop, atMs, (key) => key.atMs);
  const [key = { atMs }, next] = [crop[Math.max(0, index)], crop[index + 1]];
  if (index < 0 || !next || (next.transition ?? 'cut') === 'cut') return { ...key, atMs };
  const progress = (atMs - key.atMs) / (next.atMs - key.atMs);
  const between = (from = 0.5, to = 0.5): number => Math.round(1000 * (from + (to - from) * progress)) / 1000;
  const faces = key.faces?.map((face) => {
    const target = next.faces?.find(({ id }) => id === face.id) ?? face;
    return { ...face, x: between(face.x, target.x), y: between(face.y, target.y) };
  });
  const area = key.area &&
    next.area && { ...key.area, x: between(key.area.x, next.area.x), y: between(key.area.y, next.area.y) };
  return {
    ...key,
    atMs,
    area: area ?? key.area,
    x: between(key.x, next.x),
    y: between(key.y, next.y),
    faces,
  };
}
