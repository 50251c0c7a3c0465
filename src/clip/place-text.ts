import { clamp, even, type Rect } from './rect.ts';
import type { Scene } from './scene.ts';
import type { Hook, LowerThird } from './schema.ts';
import { framesOf, type FrameRange } from './timeline.ts';

/** Room that a layer has, and when. Its content is fitted inside. */
export type Slot = FrameRange & { box: Rect };

export type TextPlacement = {
  /** In order, covering the whole clip; all of one size. Empty without captions. */
  captions: Slot[];
  hook: (Slot & { hook: Hook; align: 'top' | 'center' | 'bottom' }) | null;
  lowerThirds: (Slot & { lowerThird: LowerThird })[];
};

const HOOK_DURATION_MS = 3000;
const LOWER_THIRD_DURATION_MS = 4000;
const CAPTION_HEIGHT = 280;
const HOOK_HEIGHTS = { small: 200, medium: 290, large: 400 };
const LOWER_THIRD_HEIGHT = 140;
const GAP = 10;
/** Longer lines are tiring to read, even where 16:9 has room for them. */
const MAX_TEXT_WIDTH = 1440;
/** Captions are as wide in 1:1 as in 9:16, so that both use the same sprites. */
const NARROW_CAPTION_WIDTH = 840;

/** Gives the captions, the hook and the lower thirds each a box in the safe area, clear of one another. */
export function placeText(scene: Scene, pages: FrameRange[]): TextPlacement {
  const { clip, timeline, safeArea, size } = scene;
  const bottom = safeArea.y + safeArea.height;
  const taken: Slot[] = [];
  const centred = (width: number, y: number, height: number): Rect => ({
    x: even((size.width - width) / 2),
    y,
    width,
    height,
  });
  const take = (frames: FrameRange, wanted: Rect): Slot => {
    const others = taken
      .filter((slot) => slot.from < frames.to && frames.from < slot.to)
      .map((slot) => slot.box);
    const slot = { ...frames, box: nearestFree(wanted, others, safeArea) };
    taken.push(slot);
    return slot;
  };

  const textWidth = Math.min(safeArea.width, MAX_TEXT_WIDTH);
  const captionWidth = size.width > size.height ? textWidth : Math.min(textWidth, NARROW_CAPTION_WIDTH);
  const wholeClip = { from: 0, to: timeline.durationInFrames };
  const captions =
    pages.length > 0 ? [take(wholeClip, centred(captionWidth, bottom - CAPTION_HEIGHT, CAPTION_HEIGHT))] : [];

  let hook: TextPlacement['hook'] = null;
  if (clip.hook?.text.trim()) {
    const { size: hookSize = 'medium', position = 'top', durationMs } = clip.hook;
    const height = HOOK_HEIGHTS[hookSize];
    const y = { top: safeArea.y, center: even((size.height - height) / 2), bottom: bottom - height }[
      position
    ];
    const frames = framesOf({ clipAtMs: 0, durationMs }, timeline, HOOK_DURATION_MS)!;
    hook = { ...take(frames, centred(textWidth, y, height)), hook: clip.hook, align: position };
  }

  const lowerThirds = (clip.lowerThirds ?? []).flatMap((lowerThird) => {
    const frames = framesOf(lowerThird, timeline, LOWER_THIRD_DURATION_MS);
    const wanted = {
      x: safeArea.x,
      y: bottom - LOWER_THIRD_HEIGHT,
      width: textWidth,
      height: LOWER_THIRD_HEIGHT,
    };
    return frames ? [{ ...take(frames, wanted), lowerThird }] : [];
  });
  return { captions, hook, lowerThirds };
}

/** Moves a box up or down as little as it takes to clear the others, or to cover the least of them. */
function nearestFree(wanted: Rect, others: Rect[], area: Rect): Rect {
  const beside = others.flatMap((other) => [other.y - GAP - wanted.height, other.y + other.height + GAP]);
  const covered = (y: number): number =>
    others.reduce(
      (sum, other) =>
        sum + Math.max(0, Math.min(y + wanted.height, other.y + other.height) - Math.max(y, other.y)),
      0,
    );
  const [y] = [wanted.y, ...beside]
    .map((top) => clamp(top, area.y, area.y + area.height - wanted.height))
    .sort((a, b) => covered(a) - covered(b) || Math.abs(a - wanted.y) - Math.abs(b - wanted.y));
  return { ...wanted, y: y! };
}
