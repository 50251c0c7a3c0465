// Edits of what is placed in time: the hook, lower thirds, overlays and sounds.
import type { Aspect } from '../../clip/geometry/aspect.ts';
import { clipForAspect } from '../../clip/schema/clip-for-aspect.ts';
import type { Overlay, Sound } from '../../clip/schema/edit-schema.ts';
import { timesGiven } from '../../clip/schema/fields.ts';
import { clamp } from '../../clip/geometry/rect.ts';
import type { ClipProps, LowerThird, Placed } from '../../clip/schema/plan-schema.ts';
import { framesOf, frameToMs, type FrameRange, type Timeline } from '../../clip/time/timeline.ts';
import { momentAt } from './clip-time.ts';
import { updateAspectField } from './aspect-fields.ts';

export type PlacedItems = { lowerThirds: LowerThird; overlays: Overlay; sounds: Sound };
export type PlacedList = keyof PlacedItems;

export const itemsOf = <List extends PlacedList>(
  clip: ClipProps,
  aspect: Aspect,
  list: List,
): PlacedItems[List][] => (clipForAspect(clip, aspect)[list] ?? []) as PlacedItems[List][];

export function updateItems<List extends PlacedList>(
  clip: ClipProps,
  aspect: Aspect,
  list: List,
  edit: (items: PlacedItems[List][]) => PlacedItems[List][],
): ClipProps {
  const items = edit(itemsOf(clip, aspect, list));
  if (list === 'sounds') return { ...clip, sounds: items.length > 0 ? (items as Sound[]) : undefined };
  return updateAspectField(clip, aspect, list as 'overlays', () => items as Overlay[]);
}

/**
 * The time fields that start something on a frame. It is tied to the words spoken there, so that it follows them
 * through later cuts, unless those are heard earlier too or come from another file.
 */
export function startingAt(clip: ClipProps, timeline: Timeline, frame: number): Placed {
  const { sourceMs, isOwn } = momentAt(clip, timeline, frame);
  const isUnique = isOwn && framesOf({ atMs: sourceMs }, timeline, 1)?.from === frame;
  return isUnique ? { atMs: sourceMs } : { clipAtMs: Math.round(frameToMs(frame, timeline.fps)) };
}

/** Shows an item on these frames, kept within the clip. It goes on counting its time the way it did. */
export function retime<Item extends Placed>(
  item: Item,
  frames: FrameRange,
  clip: ClipProps,
  timeline: Timeline,
): Item {
  const { fps, durationInFrames } = timeline;
  const from = clamp(frames.from, 0, durationInFrames - 1);
  const to = clamp(frames.to, from + 1, durationInFrames);
  const { atMs, clipAtMs, durationMs, ...rest } = item;
  const origin = (clipAtMs ?? 0) < 0 ? durationInFrames : 0;
  const start =
    atMs === undefined
      ? { clipAtMs: Math.round(frameToMs(from - origin, fps)) }
      : startingAt(clip, timeline, from);
  // A sound with neither a role nor a time is music, and would become an effect once it had a time.
  const isBareMusic = 'source' in item && !('type' in item) && !('role' in item) && timesGiven(item) === 0;
  return {
    ...rest,
    ...(isBareMusic && { role: 'music' }),
    ...start,
    durationMs: Math.round(frameToMs(to - from, fps)),
  } as Item;
}
