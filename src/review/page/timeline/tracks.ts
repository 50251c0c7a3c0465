import type { IconName } from '../controls/Icon.tsx';
import type { OpenClip } from '../state/open-clip.tsx';
import { captionItems } from './caption-items.ts';
import { cropItems } from './crop-items.ts';
import type { Item } from './item.ts';
import { hookItems, placedItems } from './placed-items.ts';
import { segmentItems } from './segment-items.ts';
import { wordGrid } from './word-grid.ts';

/** `empty` is what it says when it has nothing. Items that overlap are in different `rows`. */
export type Track = { name: string; icon: IconName; empty: string; rows: Item[][] };

function stack(items: Item[]): Item[][] {
  const rows: Item[][] = [[]];
  for (const item of items) {
    const row = rows.find((placed) => placed.every(({ from, to }) => to <= item.from || from >= item.to));
    if (row) row.push(item);
    else rows.push([item]);
  }
  return rows;
}

export function buildTracks(open: OpenClip): Track[] {
  const grid = wordGrid(open.clip, open.timeline);
  const overlays = [
    ...hookItems(open, grid),
    ...placedItems(open, grid, 'lowerThirds'),
    ...placedItems(open, grid, 'overlays'),
  ];
  return [
    { name: 'Segments', icon: 'film', empty: '', rows: [segmentItems(open)] },
    { name: 'Captions', icon: 'captions', empty: 'No captions', rows: [captionItems(open)] },
    { name: 'Crop', icon: 'crop', empty: 'Centred', rows: [cropItems(open, grid)] },
    { name: 'Overlays', icon: 'layers', empty: 'No overlays', rows: stack(overlays) },
    { name: 'Music', icon: 'music', empty: 'No music', rows: stack(placedItems(open, grid, 'sounds')) },
  ];
}
