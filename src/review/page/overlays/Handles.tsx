import { useMemo, type ReactNode } from 'react';
import { lookOf } from '../../../../compositions/layers/look.ts';
import { placeLayers } from '../../../../compositions/layers/place-layers.ts';
import { frameSize } from '../../../clip/geometry/aspect.ts';
import { clamp, type Point, type Rect } from '../../../clip/geometry/rect.ts';
import { centreX, centreY } from '../../../clip/layouts/geometry.ts';
import { fillsFrame } from '../../../clip/overlays/overlay-kinds.ts';
import { cardWidth } from '../../../clip/placement/place-lower-third.ts';
import { buildScene } from '../../../clip/scene.ts';
import type { FrameRange } from '../../../clip/time/timeline.ts';
import { itemsOf, updateItems } from '../../edits/placed.ts';
import { arrowKeys, onKeys } from '../controls/on-keys.ts';
import { startDrag } from '../controls/start-drag.ts';
import { useEditor } from '../state/editor.ts';
import { useOpenClip, type OpenClip } from '../state/open-clip.tsx';
import { pause, usePlayback } from '../state/playback.ts';
import { describeItem } from './describe-item.ts';

type Movable = FrameRange & { list: 'overlays' | 'lowerThirds'; index: number; box: Rect };

/** How far an arrow key moves an item, as a share of the frame. */
const KEY_STEP = 0.01;

const fraction = (value: number): number => Math.round(clamp(value, 0, 1) * 1000) / 1000;

function findMovables({ clip, aspect, playable }: OpenClip): Movable[] {
  if (itemsOf(clip, aspect, 'overlays').length + itemsOf(clip, aspect, 'lowerThirds').length === 0) return [];
  const scene = buildScene(clip, aspect, playable!.footage);
  const { lowerThirds = [] } = scene.clip;
  const names =
    lowerThirds.length > 0 ? placeLayers(scene, lookOf(scene.clip, playable!.templates)).lowerThirds : [];
  return [
    ...scene.overlays
      .filter(({ overlay }) => !fillsFrame(overlay))
      .map(({ from, to, index, box }): Movable => ({ list: 'overlays', from, to, index, box })),
    ...names.map(({ from, to, box, lowerThird, isCentred }): Movable => {
      const width = isCentred ? box.width : Math.min(box.width, cardWidth(lowerThird));
      return {
        list: 'lowerThirds',
        from,
        to,
        index: lowerThirds.indexOf(lowerThird),
        box: { ...box, width },
      };
    }),
  ];
}

/** Outlines over the preview, by which the logo, lower thirds and annotations are moved. */
export function Handles(): ReactNode {
  const open = useOpenClip();
  const movables = useMemo(() => findMovables(open), [open.clip, open.aspect, open.playable]);
  return movables.map((movable) => <Handle key={`${movable.list}:${movable.index}`} {...movable} />);
}

function Handle({ list, index, box, from, to }: Movable): ReactNode {
  const { clip, aspect, edit } = useOpenClip();
  const key = `${list}:${index}`;
  const isSelected = useEditor(({ selected }) => selected === key);
  const isShown = usePlayback(({ frame }) => from <= frame && frame < to);
  if (!isShown && !isSelected) return null;
  const { width, height } = frameSize(aspect);
  const move = (by: Point): void => {
    const place = { x: fraction(centreX(box) / width + by.x), y: fraction(centreY(box) / height + by.y) };
    edit(
      (now) => updateItems(now, aspect, list, (items) => items.with(index, { ...items[index]!, ...place })),
      'place',
    );
  };
  return (
    <div
      className={isSelected ? 'overlay-handle selected' : 'overlay-handle'}
      role="application"
      aria-label={`Position of ${describeItem(itemsOf(clip, aspect, list)[index]!).label}`}
      tabIndex={isSelected ? 0 : -1}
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
        pause();
        useEditor.setState({ selected: key, panel: 'overlays' });
        startDrag(down, { onMove: ({ x, y }) => move({ x: x / clientWidth, y: y / clientHeight }) });
      }}
    />
  );
}
