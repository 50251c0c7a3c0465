import { useState, type PointerEvent } from 'react';
import { clamp } from '../../../clip/geometry/rect.ts';
import type { Passage } from '../../edits/script.ts';
import { startDrag } from '../controls/start-drag.ts';

export type WordSelection = {
  passage?: Passage;
  /** The end of the passage that moves. */
  caret?: number;
  /** Moves the caret, and with `extend` leaves the other end where it is. */
  moveTo: (index: number, extend?: boolean) => void;
  select: (passage: Passage | undefined) => void;
  onPointerDown: (event: PointerEvent) => void;
};

function wordUnder(target: EventTarget | null): number | undefined {
  const index = (target as HTMLElement | null)?.dataset?.index;
  return index === undefined ? undefined : Number(index);
}

/** Our own, since the browser's selection cannot reach the paragraphs that are not drawn. */
export function useWordSelection(count: number, onClickWord: (index: number) => void): WordSelection {
  const [ends, setEnds] = useState<{ anchor: number; caret: number }>();
  const within = (index: number): number => clamp(index, 0, count - 1);
  const moveTo = (index: number, extend = false): void =>
    setEnds((before) => ({ anchor: extend && before ? before.anchor : within(index), caret: within(index) }));
  return {
    passage: ends && {
      first: within(Math.min(ends.anchor, ends.caret)),
      last: within(Math.max(ends.anchor, ends.caret)),
    },
    caret: ends && within(ends.caret),
    moveTo,
    select: (passage) => setEnds(passage && { anchor: passage.first, caret: passage.last }),
    onPointerDown(down) {
      const index = wordUnder(down.target);
      if (index === undefined) return;
      moveTo(index, down.shiftKey);
      startDrag(down, {
        onMove(_, { target }) {
          const reached = wordUnder(target);
          if (reached !== undefined) moveTo(reached, true);
        },
        onEnd: (hasMoved) => hasMoved || down.shiftKey || onClickWord(index),
      });
    },
  };
}
