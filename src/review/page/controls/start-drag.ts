import type { PointerEvent as ReactPointerEvent } from 'react';
import { endGesture } from '../state/editor.ts';

type Handlers = {
  /** With how far the pointer is from where it went down, in pixels. */
  onMove: (offset: { x: number; y: number }, event: PointerEvent) => void;
  onEnd?: (hasMoved: boolean) => void;
};

/** A click is seldom quite still. */
const SLOP_PX = 3;

/** Follows the pointer on the window, since the element that was pressed may not outlive the drag. */
export function startDrag(down: ReactPointerEvent, { onMove, onEnd }: Handlers): void {
  if (down.button !== 0) return;
  down.stopPropagation();
  endGesture();
  const listening = new AbortController();
  let hasMoved = false;
  const move = (event: PointerEvent): void => {
    const offset = { x: event.clientX - down.clientX, y: event.clientY - down.clientY };
    hasMoved ||= Math.hypot(offset.x, offset.y) > SLOP_PX;
    if (hasMoved) onMove(offset, event);
  };
  const end = (): void => {
    listening.abort();
    endGesture();
    onEnd?.(hasMoved);
  };
  addEventListener('pointermove', move, listening);
  addEventListener('pointerup', end, listening);
  addEventListener('pointercancel', end, listening);
}
