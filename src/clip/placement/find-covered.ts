import type { Rect } from '../geometry/rect.ts';
import { isFree, isSticker } from '../overlays/place-overlays.ts';
import { overlap } from '../time/reel.ts';
import type { FrameRange } from '../time/timeline.ts';
import { listScreens } from './list-screens.ts';
import type { TextPlacement } from './place-text.ts';
import { during, featuresOf, touches } from './screen.ts';
import type { Setting } from './setting.ts';
import type { Slot } from './slot.ts';
import { captionInk } from './text-boxes.ts';

export type Drawn = 'captions' | 'hook' | 'lower third' | 'overlay';
export type Covered = FrameRange & { by: Drawn; what: 'face' | 'text' | 'other person' | Drawn };

/** All that placement could not keep clear. An overlay that a person put on something is not among it. */
export function findCovered(setting: Setting, placed: TextPlacement, pages: FrameRange[]): Covered[] {
  const screens = listScreens(setting).filter(({ isFleeting }) => !isFleeting);
  const named = (by: Drawn, slots: Slot[]): (Slot & { by: Drawn })[] =>
    slots.map(({ from, to, box }) => ({ from, to, box, by }));
  const spoken = placed.captions.flatMap((slot) =>
    during(pages, slot).map((page) => ({ ...overlap(slot, page)!, box: captionInk(slot.box) })),
  );
  const stickers = setting.overlays.filter(isSticker);
  const rest = [
    ...named('hook', placed.hook ? [placed.hook] : []),
    ...named('lower third', placed.lowerThirds),
  ];
  const text = [...named('captions', spoken), ...rest];

  const found = placed.lowerThirds
    .filter(({ isMisplaced }) => isMisplaced)
    .map(({ from, to }): Covered => ({ from, to, by: 'lower third', what: 'other person' }));
  for (const slot of [...text, ...named('overlay', stickers.filter(isFree))]) {
    const check = (what: Covered['what'], frames: FrameRange, boxes: Rect[]): void => {
      if (touches(slot.box, boxes)) found.push({ ...overlap(slot, frames)!, by: slot.by, what });
    };
    for (const screen of during(screens, slot)) {
      check('face', screen, screen.faces.map(featuresOf));
      check('text', screen, screen.text);
    }
    if (slot.by === 'overlay') continue;
    const earlier = rest.slice(0, slot.by === 'captions' ? undefined : rest.indexOf(slot));
    for (const other of during([...earlier, ...named('overlay', stickers)], slot))
      check(other.by, other, [other.box]);
  }
  return found;
}
