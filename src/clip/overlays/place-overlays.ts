import { fillsFrame, kindOf } from './overlay-kinds.ts';
import type { Overlay } from '../schema/edit-schema.ts';
import type { FootageBySource } from '../footage.ts';
import type { Slot } from '../placement/slot.ts';
import { clamp, even, type Point, type Rect, type Size } from '../geometry/rect.ts';
import { ORDER } from '../time/reel.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { framesOf, type Timeline } from '../time/timeline.ts';

/** `box` holds the overlay after it is turned, and `size` is its own before that. */
export type PlacedOverlay = Slot & { overlay: Overlay; size: Size; index: number; order: number };

type Setting = { clip: ClipProps; size: Size; safeArea: Rect; timeline: Timeline; footage: FootageBySource };

export const OVERLAY_DURATION_MS = 3000;
/** Above the captions and below the hook, in every aspect. */
const USUAL_Y = 0.42;

/** When each overlay shows, and where the plan puts it. All but those that fill the frame are kept in the safe area. */
export function placeOverlays(setting: Setting): PlacedOverlay[] {
  const { clip, size: frame, safeArea, timeline, footage } = setting;
  const shorterSide = Math.min(frame.width, frame.height);
  return (clip.overlays ?? []).flatMap((overlay, index) => {
    const frames = framesOf(overlay, timeline, OVERLAY_DURATION_MS);
    if (!frames) return [];
    const order = index + ('behind' in overlay && overlay.behind ? ORDER.behind : ORDER.overlays);
    if (fillsFrame(overlay)) {
      return [{ ...frames, overlay, index, order, size: frame, box: { x: 0, y: 0, ...frame } }];
    }

    const wanted = kindOf(overlay).size(overlay, { frame, shorterSide, safeArea, footage });
    const turned = turn(wanted, 'rotation' in overlay ? overlay.rotation : 0);
    const scale = Math.min(1, safeArea.width / turned.width, safeArea.height / turned.height);
    const [width, height] = [turned.width, turned.height].map((side) => Math.max(2, even(side * scale))) as [
      number,
      number,
    ];
    const { x = 0.5, y = USUAL_Y } = 'x' in overlay || 'y' in overlay ? overlay : {};
    const box = {
      x: even(clamp(x * frame.width - width / 2, safeArea.x, safeArea.x + safeArea.width - width)),
      y: even(clamp(y * frame.height - height / 2, safeArea.y, safeArea.y + safeArea.height - height)),
      width,
      height,
    };
    const size = { width: wanted.width * scale, height: wanted.height * scale };
    return [{ ...frames, overlay, index, order, box, size }];
  });
}

/** Whether it lies over a part of the picture, so that text must keep off it. */
export const isSticker = ({ overlay, order }: PlacedOverlay): boolean =>
  !fillsFrame(overlay) && order >= ORDER.overlays;

/** The corner of an image that is a logo: one whose `x` and `y` are each 0 or 1. */
export function cornerOf(overlay: Overlay): Point | undefined {
  if (overlay.type !== 'image') return undefined;
  const { x = 0.5, y = 0.5 } = overlay;
  return Number.isInteger(x) && Number.isInteger(y) ? { x, y } : undefined;
}

/** Whether placement may move it: a logo, or a sticker that the plan gives no position. */
export function isFree(placed: PlacedOverlay): boolean {
  const { x, y } = placed.overlay as Partial<Point>;
  return isSticker(placed) && (Boolean(cornerOf(placed.overlay)) || (x ?? y) === undefined);
}

/** The overlay in another box of the same shape. */
export function resized(placed: PlacedOverlay, box: Rect): PlacedOverlay {
  const scale = Math.min(box.width / placed.box.width, box.height / placed.box.height);
  return { ...placed, box, size: { width: placed.size.width * scale, height: placed.size.height * scale } };
}

function turn({ width, height }: Size, degrees: number = 0): Size {
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => Math.abs(ratio((degrees * Math.PI) / 180))) as [
    number,
    number,
  ];
  return { width: width * cos + height * sin, height: width * sin + height * cos };
}
