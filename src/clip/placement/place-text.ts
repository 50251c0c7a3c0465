import { furnishAudiogram, type FurnishedAudiogram } from '../audiogram/furnish-audiogram.ts';
import { clamp } from '../geometry/rect.ts';
import { isSticker } from '../overlays/place-overlays.ts';
import { framesOf, type FrameRange } from '../time/timeline.ts';
import type { Chosen, Crowd } from './cheapest-box.ts';
import { listScreens } from './list-screens.ts';
import { lowerRect } from './lowering.ts';
import { placeCaptions, type Captioned } from './place-captions.ts';
import { hookFrames, placeHook, type PlacedHook } from './place-hook.ts';
import {
  isPinned,
  LOWER_THIRD_DURATION_MS,
  lowerThirdWays,
  type PlacedLowerThird,
} from './place-lower-third.ts';
import { during } from './screen.ts';
import type { Setting } from './setting.ts';
import type { Slot } from './slot.ts';
import { isFixed, USUAL_ROOM, type CaptionRoom } from './text-boxes.ts';

export { HOOK_DURATION_MS } from './place-hook.ts';
export { LOWER_THIRD_DURATION_MS };

export type TextPlacement = {
  /** In order, covering the whole clip. Empty without captions. */
  captions: Slot[];
  hook: PlacedHook | null;
  lowerThirds: PlacedLowerThird[];
  audiogram?: FurnishedAudiogram;
};

/**
 * Gives the captions, the hook, the lower thirds and an audiogram's parts each a box, off one another, the scene's
 * overlays, the faces and the picture's own text. The scene must be at the size of the canvas.
 */
export function placeText(
  setting: Setting,
  pages: (FrameRange & { speaker?: string })[],
  room: CaptionRoom = USUAL_ROOM,
): TextPlacement {
  const crowd = { screens: listScreens(setting), taken: setting.overlays.filter(isSticker) };
  let { captions, hook } = placeCaptionsAndHook(setting, pages, room, crowd);
  const audiogram = furnishAudiogram(setting, captions.slots);
  const isOnPoster = ({ from }: FrameRange): boolean =>
    during(audiogram?.spans ?? [], { from, to: from + 1 }).length > 0;
  if (hook && audiogram?.hook)
    hook = { ...hook, ...hookFrames(setting)!, box: audiogram.hook, align: 'center', faults: 0 };

  const lowerThirds: PlacedLowerThird[] = [];
  for (const lowerThird of setting.clip.lowerThirds ?? []) {
    const due = framesOf(lowerThird, setting.timeline, LOWER_THIRD_DURATION_MS);
    if (!due) continue;
    if (audiogram?.name && isOnPoster(due) && !isPinned(lowerThird)) {
      lowerThirds.push({ ...due, box: audiogram.name, cost: 0, faults: 0, lowerThird, isCentred: true });
      continue;
    }
    const others = besides(crowd, [...(hook ? [hook] : []), ...lowerThirds]);
    const ways = lowerThirdWays(setting, lowerThird, due, pages);
    const shared = share({ setting, pages, room, crowd: others }, captions, ways);
    captions = shared.captions;
    lowerThirds.push(shared.placed);
  }
  return {
    captions: captions.slots.flatMap((slot) => rideBack(slot, setting)),
    hook,
    lowerThirds: takeTurns(lowerThirds),
    audiogram,
  };
}

export function placeCaptionsAndHook(
  setting: Setting,
  pages: FrameRange[],
  room: CaptionRoom,
  crowd: Crowd,
): { captions: Captioned; hook: PlacedHook | null; cost: number } {
  const alone = placeCaptions(setting, pages, room, crowd);
  if (!hookFrames(setting)) return { captions: alone, hook: null, cost: alone.cost };
  const ways = [false, true].map((isTight) => (around: Crowd) => placeHook(setting, around, isTight)!);
  const { captions, placed, cost } = share({ setting, pages, room, crowd }, alone, ways);
  return { captions, hook: placed, cost };
}

const besides = (crowd: Crowd, slots: Slot[]): Crowd => ({ ...crowd, taken: [...crowd.taken, ...slots] });

/**
 * Places something beside the captions, in the first of some `ways`. If that leaves it nowhere clear, each way is
 * tried with the captions going round it instead.
 */
function share<Placed extends Chosen>(
  { setting, pages, room, crowd }: { setting: Setting; pages: FrameRange[]; room: CaptionRoom; crowd: Crowd },
  captions: Captioned,
  ways: ((crowd: Crowd) => Placed)[],
): { captions: Captioned; placed: Placed; cost: number } {
  const usual = ways[0]!(besides(crowd, captions.slots));
  const seconds = (usual.to - usual.from) / setting.timeline.fps;
  let best = { captions, placed: usual, cost: captions.cost + usual.cost * seconds };
  if (usual.faults === 0 || isFixed(room)) return best;
  for (const way of ways) {
    const placed = way(crowd);
    const around = placeCaptions(setting, pages, room, besides(crowd, [placed]));
    const cost = around.cost + placed.cost * seconds;
    if (cost < best.cost) best = { captions: around, placed, cost };
  }
  return best;
}

/** Captions that change place as a lowered picture returns travel with it. */
function rideBack(slot: Slot, { lowering, size, safeArea }: Setting): Slot[] {
  if (!lowering || slot.from < lowering.until || slot.from >= lowering.back) return [slot];
  const { from, to, box } = slot;
  const arrival = Math.min(to, lowering.back);
  const riding = Array.from({ length: arrival - from }, (_, at): Slot => {
    const { y } = lowerRect(box, lowering, from + at, size);
    const lowest = safeArea.y + safeArea.height - box.height;
    return { from: from + at, to: from + at + 1, box: { ...box, y: clamp(y, safeArea.y, lowest) } };
  });
  return arrival < to ? [...riding, { ...slot, from: arrival }] : riding;
}

/** An audiogram has one place for names, so each leaves as the next comes, or waits if they are due together. */
function takeTurns(lowerThirds: PlacedLowerThird[]): PlacedLowerThird[] {
  const queue = lowerThirds.filter(({ isCentred }) => isCentred).sort((a, b) => a.from - b.from);
  queue.forEach((slot, index) => {
    const next = queue[index + 1];
    if (!next || next.from >= slot.to) return;
    slot.to = Math.max(next.from, Math.ceil((slot.from + slot.to) / 2));
    next.from = slot.to;
    next.to = Math.max(next.to, next.from + 1);
  });
  return lowerThirds;
}
