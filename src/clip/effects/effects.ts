import type { CameraState } from '../geometry/camera.ts';
import { isLut, type Effect, type Grade } from '../schema/edit-schema.ts';
import { areaBox } from '../layouts/geometry.ts';
import type { Concealed, Picture } from '../geometry/picture.ts';
import { punchIn, type Punch } from '../geometry/punch-in.ts';
import { clamp, type Size } from '../geometry/rect.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { framesOf, nearestFrame, type FrameRange, type Span, type Timeline } from '../time/timeline.ts';
import { GRADE_COLORS, toneOf } from './tone.ts';

export type TimedEffect = FrameRange & { effect: Effect };

type Moment = { frame: number; span: Span; camera: CameraState; source: Size };

const EFFECT_DURATION_MS = 3000;
const ZOOM = 1.15;
const ZOOM_EASE_MS = 200;
/** Across an area's shorter side: too few to read a face or a number plate from. */
const CELLS = 8;
/** A large area still shows what kind of thing it is. */
const LARGEST_CELL_SHARE = 1 / 24;
/** Effects are filed by stretches of this many frames, so that a frame need not look through them all. */
const SHELF = 256;

export const timedEffects = ({ effects = [] }: ClipProps, timeline: Timeline): TimedEffect[] =>
  effects.flatMap((effect) => {
    const frames = framesOf(effect, timeline, EFFECT_DURATION_MS);
    return frames ? [{ ...frames, effect }] : [];
  });

/** Returns a function that gives a picture the zooms, colours and concealed areas of its moment. */
export function effectApplier(
  clip: ClipProps,
  timeline: Timeline,
): (picture: Picture, moment: Moment) => Picture {
  const shelves: TimedEffect[][] = [];
  for (const timed of timedEffects(clip, timeline)) {
    for (let shelf = Math.floor(timed.from / SHELF); shelf * SHELF < timed.to; shelf++)
      (shelves[shelf] ??= []).push(timed);
  }
  const grade = clip.grade && !isLut(clip.grade) ? [GRADE_COLORS[clip.grade as Grade]] : [];

  return (picture, { frame, span, camera, source }) => {
    const active = (shelves[Math.floor(frame / SHELF)] ?? []).filter(
      ({ from, to }) => from <= frame && frame < to,
    );
    const colors = active.flatMap(({ effect }) => (effect.type === 'color' ? [effect] : []));
    const punch = punchAt(active, frame, span.segment.zoom ?? 1, timeline);
    return {
      ...picture,
      panes: punchIn(picture.panes, punch, camera, source),
      tone: toneOf(span.source === clip.source ? [...grade, ...colors] : colors),
      concealed: active.flatMap(({ effect }) => concealedBy(effect, source)),
    };
  };
}

function punchAt(
  active: TimedEffect[],
  frame: number,
  amount: number,
  { fps, durationInFrames }: Timeline,
): Punch {
  const punch = { amount, easing: false, everyPane: false };
  for (const { from, to, effect } of active) {
    if (effect.type !== 'zoom') continue;
    const ease = effect.transition === 'cut' ? 1 : nearestFrame(ZOOM_EASE_MS, fps);
    const sinceStart = from === 0 ? Infinity : frame - from + 1;
    const untilEnd = to === durationInFrames ? Infinity : to - frame;
    const progress = clamp(Math.min(sinceStart, untilEnd) / ease, 0, 1);
    punch.amount *= 1 + ((effect.amount ?? ZOOM) - 1) * progress * progress * (3 - 2 * progress);
    punch.easing ||= progress < 1;
    punch.everyPane = true;
  }
  return punch;
}

function concealedBy(effect: Effect, source: Size): Concealed[] {
  if (effect.type !== 'blur' && effect.type !== 'pixelate') return [];
  const area = areaBox(effect.area, source);
  const largest = Math.min(source.width, source.height) * LARGEST_CELL_SHARE;
  const cell = clamp(Math.min(area.width, area.height) / CELLS, 2, Math.max(2, largest));
  const count = (length: number): number => Math.max(1, Math.round(length / cell));
  return [
    effect.type === 'blur'
      ? { area, blur: cell }
      : { area, cells: { width: count(area.width), height: count(area.height) } },
  ];
}
