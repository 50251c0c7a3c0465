import { timedEffects } from '../effects/effects.ts';
import { union, type Rect } from '../geometry/rect.ts';
import { nearestFrame, sourceFrameAt, takeAt, type FrameRange } from '../time/timeline.ts';
import { facesOnScreen } from './faces-on-screen.ts';
import type { Screen, TimedScreen } from './screen.ts';
import type { Setting } from './setting.ts';

/** A moving camera is looked at this often, so that a pan does not count as being everywhere at once. */
const MOVING_SECONDS = 0.25;
const FLEETING_SECONDS = 0.4;
/** In pixels: a face that is further than this from where it was a frame ago has been cut to. */
const JUMP = 40;

/** What the footage shows on every frame up to `end`, in stretches over which it rests or moves one way. */
export function listScreens(setting: Setting, end: number = setting.to): TimedScreen[] {
  let before: Screen | undefined;
  const screens = stretches(setting, end).map(({ from, to }): TimedScreen => {
    const [first, last] = [facesOnScreen(setting, from), facesOnScreen(setting, to - 1)];
    // A fast pan, or a face that it brings into view, is no cut.
    const { keyframe, next } = setting.cameraAt(Math.max(0, from - 1));
    const isPanning =
      next && keyframe === setting.cameraAt(from).keyframe && takeAt(setting.takes, from).from < from;
    const isCut = !before || (!isPanning && hasJumped(before, first));
    before = last;
    // A pane that follows a face can show something in the middle of a move that it shows at neither end.
    const between = setting.cameraAt(from).next ? Math.max(0, to - from - 2) : 0;
    const middle = Array.from({ length: between }, (_, at) => facesOnScreen(setting, from + 1 + at));
    const seen = [first, ...middle, last];
    const faces = swept(seen.map((screen) => screen.faces));
    const text = swept(seen.map((screen) => screen.text));
    return { ...first, faces, text, from, to, isCut };
  });

  const { lowering, timeline } = setting;
  const shots: TimedScreen[][] = [];
  for (const screen of screens) {
    const isReturning = lowering && lowering.until <= screen.from && screen.from < lowering.back;
    if (isReturning) Object.assign(screen, { isFleeting: true, isCut: screen.from === lowering.until });
    if (screen.isCut) shots.push([]);
    shots.at(-1)!.push(screen);
  }
  for (const shot of shots.slice(1, -1)) {
    if (shot.at(-1)!.to - shot[0]!.from >= FLEETING_SECONDS * timeline.fps) continue;
    for (const screen of shot) screen.isFleeting = true;
  }
  return screens;
}

function stretches(setting: Setting, end: number): FrameRange[] {
  const { clip, timeline, takes, lowering } = setting;
  const { fps } = timeline;
  const zooms = timedEffects(clip, timeline).filter(({ effect }) => effect.type === 'zoom');
  const edges = new Set([
    ...takes.map(({ from }) => from),
    // A zoom is at its closest half way through.
    ...zooms.flatMap(({ from, to }) => [from, Math.floor((from + to) / 2), to]),
    ...(lowering ? [lowering.until, lowering.back] : []),
  ]);
  const areaEdges = new Set(
    clip.areas?.flatMap(({ startMs = 0, endMs = 0 }) => [startMs, endMs].map((ms) => nearestFrame(ms, fps))),
  );

  const found: FrameRange[] = [];
  let before = { keyframe: setting.cameraAt(0).keyframe, sourceFrame: 0 };
  for (let frame = 0; frame < end; frame++) {
    const { keyframe, next } = setting.cameraAt(frame);
    const sourceFrame = sourceFrameAt(takeAt(takes, frame), frame);
    const last = found.at(-1);
    let isNew = !last || edges.has(frame) || keyframe !== before.keyframe;
    isNew ||= Boolean(next) && frame - last!.from >= MOVING_SECONDS * fps;
    // A fast segment skips source frames.
    for (let passed = before.sourceFrame + 1; !isNew && passed <= sourceFrame; passed++)
      isNew = areaEdges.has(passed);
    if (isNew) found.push({ from: frame, to: frame + 1 });
    else last!.to++;
    before = { keyframe, sourceFrame };
  }
  return found;
}

function swept<Box extends Rect>(frames: Box[][]): Box[] {
  const byCount = new Map<number, Box[]>();
  for (const boxes of frames) {
    const joined = (byCount.get(boxes.length) ?? boxes).map((box, at) => ({
      ...box,
      ...union(box, boxes[at]!),
    }));
    byCount.set(boxes.length, joined);
  }
  return [...byCount.values()].flat();
}

function hasJumped(before: Screen, after: Screen): boolean {
  const wasThere = (face: Rect): boolean =>
    before.faces.some(({ x, y }) => Math.hypot(x - face.x, y - face.y) <= JUMP);
  return (
    before.captionY !== after.captionY ||
    before.faces.length !== after.faces.length ||
    !after.faces.every(wasThere)
  );
}
