import type { ReactNode } from 'react';
import { OVERLAY_TYPES } from '../../../clip/overlays/overlay-kinds.ts';

/** Strokes on a 16 px grid. */
const PATHS = {
  play: 'M5 3.2v9.6l8-4.8z',
  pause: 'M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z',
  start: 'M4 3.5v9M12 4v8L6.5 8z',
  sound: 'M2.5 6.2v3.6H5l3 2.7v-9L5 6.2zM10.5 6a3 3 0 0 1 0 4M12.3 4.2a5.5 5.5 0 0 1 0 7.6',
  muted: 'M2.5 6.2v3.6H5l3 2.7v-9L5 6.2zM10.7 6.3l3.3 3.4M14 6.3l-3.3 3.4',
  undo: 'M5.5 3.5l-3 3 3 3M2.5 6.5H10a3.2 3.2 0 0 1 0 6.4H7',
  redo: 'M10.5 3.5l3 3-3 3M13.5 6.5H6a3.2 3.2 0 0 0 0 6.4h3',
  keys: 'M2 4h12v8H2zM4.5 6.7h.1M7 6.7h.1M9.3 6.7h.1M11.5 6.7h.1M5.5 9.5h5',
  download: 'M8 2.5V10M4.8 7L8 10.2 11.2 7M3 13h10',
  check: 'M3.2 8.4l3.2 3.2 6.4-7',
  close: 'M4 4l8 8M12 4l-8 8',
  plus: 'M8 3.5v9M3.5 8h9',
  minus: 'M3.5 8h9',
  up: 'M4 10l4-4 4 4',
  down: 'M4 6l4 4 4-4',
  search: 'M11.2 7a4.2 4.2 0 1 1-8.4 0 4.2 4.2 0 0 1 8.4 0zM10.2 10.2l3.3 3.3',
  pencil: 'M3 13l.7-3L11 2.7 13.3 5 6 12.3zM9.5 4.3l2.2 2.2',
  star: 'M8 2.3l1.8 3.8 4 .5-3 2.8.8 4.1L8 11.5l-3.6 2 .8-4.1-3-2.8 4-.5z',
  cut: 'M6 11.7a1.8 1.8 0 1 1-3.6 0 1.8 1.8 0 0 1 3.6 0zM13.6 11.7a1.8 1.8 0 1 1-3.6 0 1.8 1.8 0 0 1 3.6 0zM5.3 10.2L11 2.5M10.7 10.2L5 2.5',
  extend: 'M3 3.5v9M3 8h10M10 5l3 3-3 3',
  split: 'M8 2v12M5.5 5H2.5v6h3M10.5 5h3v6h-3',
  trash: 'M3 4.5h10M6.3 4.5V3h3.4v1.5M4.3 4.5l.6 8.5h6.2l.6-8.5',
  film: 'M2.5 3h11v10h-11zM5.3 3v10M10.7 3v10M2.5 8h2.8M10.7 8h2.8',
  captions: 'M2 3.5h12v9H2zM4.5 7.5h3M9.5 7.5h2M4.5 10h1.5M8 10h3.5',
  crop: 'M4.5 1.8v9.7h9.7M1.8 4.5h9.7v9.7',
  layers: 'M8 2.5l6 3.3-6 3.3-6-3.3zM2 9.7L8 13l6-3.3',
  music:
    'M6 11.7V4l7-1.3v7.7M6 11.7a1.7 1.7 0 1 1-3.4 0 1.7 1.7 0 0 1 3.4 0zM13 10.4a1.7 1.7 0 1 1-3.4 0 1.7 1.7 0 0 1 3.4 0z',
  guides: 'M2.5 5.5v-3h3M10.5 2.5h3v3M13.5 10.5v3h-3M5.5 13.5h-3v-3M6 6h4v4H6z',
  compare: 'M2 3h5v10H2zM9 3h5v10H9z',
  warning: 'M8 2.5l6 10.5H2zM8 6.7v2.8M8 11.2v.1',
  target: 'M12 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0zM8 1.8V4M8 12v2.2M1.8 8H4M12 8h2.2',
  person: 'M10.6 5.4a2.6 2.6 0 1 1-5.2 0 2.6 2.6 0 0 1 5.2 0zM3 13.5a5 4 0 0 1 10 0',
  upload: 'M8 10.5V3M4.8 6L8 2.8 11.2 6M3 13h10',
  back: 'M10 3.5L5.5 8l4.5 4.5',
  lowerThird: 'M2 3h12v10H2zM4.2 8.5h5M4.2 10.7h3',
} as const;

export type IconName = keyof typeof PATHS | keyof typeof OVERLAY_TYPES;

const isOverlayType = (name: IconName): name is keyof typeof OVERLAY_TYPES => name in OVERLAY_TYPES;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden>
      <path d={isOverlayType(name) ? (OVERLAY_TYPES[name].icon ?? PATHS.film) : PATHS[name]} />
    </svg>
  );
}
