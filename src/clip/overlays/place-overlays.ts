import { canvasSize } from '../geometry/aspect.ts';
import type { Overlay } from '../schema/edit-schema.ts';
import type { FootageBySource } from '../footage.ts';
import type { Slot } from '../placement/place-text.ts';
import { clamp, even, type Rect, type Size } from '../geometry/rect.ts';
import { ORDER } from '../time/reel.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { framesOf, type Timeline } from '../time/timeline.ts';

/** `box` holds the overlay after it is turned, and `size` is its own before that. */
export type PlacedOverlay = Slot & { overlay: Overlay; size: Size; index: number; order: number };

type Setting = { clip: ClipProps; size: Size; safeArea: Rect; timeline: Timeline; footage: FootageBySource };

export const OVERLAY_DURATION_MS = 3000;
/** In pixels of the canvas. */
export const TEXT_SIZE = 72;
/** Shares of the frame's shorter side. */
const WIDTHS = { emoji: 0.2, box: 0.4, circle: 0.3, arrow: 0.24, image: 0.16 };
const HEIGHT_RATIOS = { box: 0.6, circle: 1, arrow: 0.5 };
/** In em, on the large side: text that needs more room than this estimate is shrunk. */
const TEXT = { letter: 0.66, line: 1.2, margin: 0.5 };
/** Above the captions and below the hook, in every aspect. */
const USUAL_Y = 0.42;

export const fillsFrame = (overlay: Overlay): boolean =>
  overlay.type === 'card' || (overlay.type === 'broll' && overlay.width === undefined);

/** When and where each overlay shows. All but those that fill the frame are kept in the safe area. */
export function placeOverlays(setting: Setting): PlacedOverlay[] {
  const { clip, size: frame, safeArea, timeline } = setting;
  return (clip.overlays ?? []).flatMap((overlay, index) => {
    const frames = framesOf(overlay, timeline, OVERLAY_DURATION_MS);
    if (!frames) return [];
    const order = index + ('behind' in overlay && overlay.behind ? ORDER.behind : ORDER.overlays);
    if (overlay.type === 'card' || fillsFrame(overlay)) {
      return [{ ...frames, overlay, index, order, size: frame, box: { x: 0, y: 0, ...frame } }];
    }

    const wanted = sizeOf(overlay, setting);
    const turned = turn(wanted, 'rotation' in overlay ? overlay.rotation : 0);
    const scale = Math.min(1, safeArea.width / turned.width, safeArea.height / turned.height);
    const [width, height] = [turned.width, turned.height].map((side) => Math.max(2, even(side * scale))) as [
      number,
      number,
    ];
    const { x = 0.5, y = USUAL_Y } = overlay;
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

function sizeOf(overlay: Exclude<Overlay, { type: 'card' }>, { size, safeArea, footage }: Setting): Size {
  const side = Math.min(size.width, size.height);
  if (overlay.type === 'text') {
    const em = ((overlay.fontSize ?? TEXT_SIZE) * size.width) / canvasSize(size).width;
    const lengths = overlay.text.split('\n').map((line) => emsOf(line) * em);
    const margins = 2 * TEXT.margin * em;
    const width = Math.min(
      safeArea.width,
      overlay.width ? overlay.width * side : Math.max(...lengths) + margins,
    );
    const lines = lengths.reduce(
      (sum, length) => sum + Math.max(1, Math.ceil(length / Math.max(em, width - margins) - 0.01)),
      0,
    );
    return { width, height: lines * TEXT.line * em + margins };
  }
  const width = side * (overlay.width ?? (overlay.type === 'broll' ? 1 : WIDTHS[overlay.type]));
  if (overlay.type === 'emoji') return { width, height: width };
  if (overlay.type === 'image' || overlay.type === 'broll') {
    const shape = footage[overlay.source]!;
    return { width, height: (width * shape.height) / shape.width };
  }
  return { width, height: overlay.height ? overlay.height * side : width * HEIGHT_RATIOS[overlay.type] };
}

/** Characters past the Western scripts are mostly a whole em wide. */
const emsOf = (line: string): number =>
  [...line].reduce((sum, character) => sum + (character > '\u2000' ? 1.1 : TEXT.letter), 0);

function turn({ width, height }: Size, degrees: number = 0): Size {
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => Math.abs(ratio((degrees * Math.PI) / 180))) as [
    number,
    number,
  ];
  return { width: width * cos + height * sin, height: width * sin + height * cos };
}
