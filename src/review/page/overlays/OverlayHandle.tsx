import type { ReactNode } from 'react';
import { frameSize } from '../../../clip/geometry/aspect.ts';
import { centreX, centreY } from '../../../clip/layouts/geometry.ts';
import { fillsFrame } from '../../../clip/overlays/overlay-kinds.ts';
import { clamp, type Point } from '../../../clip/geometry/rect.ts';
import { updateItems } from '../../edits/placed.ts';
import { arrowKeys, onKeys } from '../controls/on-keys.ts';
import { startDrag } from '../controls/start-drag.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { useSelectedOverlay } from './use-selected-overlay.ts';

/** How far an arrow key moves the overlay, as a share of the frame. */
const KEY_STEP = 0.01;

const fraction = (value: number): number => Math.round(clamp(value, 0, 1) * 1000) / 1000;

/** An outline over the preview, by which the selected overlay is moved. */
export function OverlayHandle(): ReactNode {
  const { aspect, edit } = useOpenClip();
  const placed = useSelectedOverlay();
  if (!placed || fillsFrame(placed.overlay)) return null;
  const { box, index, overlay } = placed;
  const { width, height } = frameSize(aspect);
  const move = (by: Point): void => {
    const moved = {
      ...overlay,
      x: fraction(centreX(box) / width + by.x),
      y: fraction(centreY(box) / height + by.y),
    };
    edit((now) => updateItems(now, aspect, 'overlays', (items) => items.with(index, moved)), 'place');
  };
  return (
    <div
      className="overlay-handle"
      role="application"
      aria-label="Position of the overlay"
      tabIndex={0}
      style={{
        left: `${(100 * box.x) / width}%`,
        top: `${(100 * box.y) / height}%`,
        width: `${(100 * box.width) / width}%`,
        height: `${(100 * box.height) / height}%`,
      }}
      onClick={(event) => event.stopPropagation()}
      onKeyDown={onKeys(arrowKeys(({ x, y }) => move({ x: x * KEY_STEP, y: y * KEY_STEP })))}
      onPointerDown={(down) => {
        const { clientWidth, clientHeight } = down.currentTarget.parentElement!;
        startDrag(down, { onMove: ({ x, y }) => move({ x: x / clientWidth, y: y / clientHeight }) });
      }}
    />
  );
}
