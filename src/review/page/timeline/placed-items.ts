import { clipForAspect } from '../../../clip/schema/clip-for-aspect.ts';
import { OVERLAY_DURATION_MS } from '../../../clip/overlays/place-overlays.ts';
import { placeSounds } from '../../../clip/sound/place-sounds.ts';
import { HOOK_DURATION_MS, LOWER_THIRD_DURATION_MS } from '../../../clip/placement/place-text.ts';
import { clamp } from '../../../clip/geometry/rect.ts';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { framesOf, frameToMs, nearestFrame, type FrameRange } from '../../../clip/time/timeline.ts';
import { updateAspectField } from '../../edits/aspect-fields.ts';
import { itemsOf, retime, updateItems, type PlacedItems, type PlacedList } from '../../edits/placed.ts';
import { describeItem } from '../overlays/describe-item.ts';
import type { OpenClip } from '../state/open-clip.tsx';
import type { Grip, Item } from './item.ts';
import type { WordGrid } from './word-grid.ts';

/** The frames on which an item shows or sounds, or null if its moment has been cut out. */
export function framesOfItem(
  item: PlacedItems[PlacedList],
  { clip, timeline, playable }: OpenClip,
): FrameRange | null {
  if ('name' in item) return framesOf(item, timeline, LOWER_THIRD_DURATION_MS);
  if ('type' in item) return framesOf(item, timeline, OVERLAY_DURATION_MS);
  const [sound] = placeSounds({ ...clip, sounds: [item] }, timeline);
  if (!sound) return null;
  const fileMs = sound.loop ? Infinity : (playable?.durationsMs[item.source] ?? Infinity) - sound.startMs;
  return {
    from: sound.from,
    to: Math.min(sound.to, sound.from + Math.max(1, nearestFrame(fileMs, timeline.fps))),
  };
}

export function placedItems(open: OpenClip, grid: WordGrid, list: PlacedList): Item[] {
  const { clip, aspect, timeline } = open;
  return itemsOf(clip, aspect, list).flatMap((item, index): Item[] => {
    const frames = framesOfItem(item, open);
    if (!frames) return [];
    const show = (wanted: FrameRange): ClipProps =>
      updateItems(clip, aspect, list, (items) => items.with(index, retime(item, wanted, clip, timeline)));
    const { name, label } = describeItem(item);
    return [
      {
        ...{ key: `${list}:${index}`, name, label, ...movable(frames, open, grid, show) },
        remove: () => updateItems(clip, aspect, list, (items) => items.toSpliced(index, 1)),
        shows: { panel: 'overlays' },
      },
    ];
  });
}

/** The hook opens the clip, so only its end moves. */
export function hookItems(open: OpenClip, grid: WordGrid): Item[] {
  const { clip, aspect, timeline } = open;
  const { hook } = clipForAspect(clip, aspect);
  if (!hook) return [];
  const frames = framesOf({ clipAtMs: 0, durationMs: hook.durationMs }, timeline, HOOK_DURATION_MS)!;
  const moves = movable(frames, open, grid, ({ to }) =>
    updateAspectField(clip, aspect, 'hook', () => ({
      ...hook,
      durationMs: Math.round(frameToMs(to, timeline.fps)),
    })),
  );
  return [
    {
      ...{ key: 'hook', name: 'Hook', label: hook.text, ...moves },
      grips: ['end'],
      times: moves.times.slice(1),
      remove: () => updateAspectField(clip, aspect, 'hook', () => undefined),
      shows: { panel: 'style' },
    },
  ];
}

function movable(
  { from, to }: FrameRange,
  { timeline: { fps, durationInFrames } }: OpenClip,
  grid: WordGrid,
  show: (frames: FrameRange) => ClipProps,
): Pick<Item, 'from' | 'to' | 'grips' | 'drag' | 'step' | 'times'> {
  const held = (grip: Grip): number => (grip === 'end' ? to : from);
  const put = (grip: Grip, frame: number): ClipProps => {
    if (grip === 'end') return show({ from, to: clamp(frame, from + 1, durationInFrames) });
    if (grip === 'start') return show({ from: clamp(frame, 0, to - 1), to });
    const start = clamp(frame, 0, durationInFrames - (to - from));
    return show({ from: start, to: start + to - from });
  };
  return {
    ...{ from, to },
    grips: ['start', 'end', 'body'],
    drag: (grip, byMs, reachMs) => put(grip, grid.drag(held(grip), byMs, reachMs)),
    step: (grip, direction, isFine) => put(grip, grid.step(held(grip), direction, isFine)),
    times: [
      { label: 'Start', ms: frameToMs(from, fps), set: (ms) => put('body', nearestFrame(ms, fps)) },
      {
        label: 'End',
        ms: frameToMs(to, fps),
        least: frameToMs(from + 1, fps),
        set: (ms) => put('end', nearestFrame(ms, fps)),
      },
    ],
  };
}
