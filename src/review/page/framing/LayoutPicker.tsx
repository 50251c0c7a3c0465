import type { ReactNode } from 'react';
import {
  FACES_NEEDED,
  LAYOUTS,
  type Face,
  type Keyframe,
  type Layout,
} from '../../../clip/schema/plan-schema.ts';
import { Choice } from '../controls/Choice.tsx';
import { spellOut } from '../controls/fields.tsx';

/** Each layout's panes, as x, y, width and height in a picture of 18 by 26. */
const SKETCHES: Record<Layout, number[][]> = {
  solo: [[0, 0, 18, 26]],
  stacked: [
    [0, 0, 18, 12],
    [0, 14, 18, 12],
  ],
  sidecar: [
    [0, 0, 18, 17],
    [0, 19, 8, 7],
    [10, 19, 8, 7],
  ],
  grid: [
    [0, 0, 8, 12],
    [10, 0, 8, 12],
    [0, 14, 8, 12],
    [10, 14, 8, 12],
  ],
  pip: [
    [0, 3, 18, 11],
    [5, 16, 8, 8],
  ],
  fit: [[0, 8, 18, 10]],
};
/** About where a seated person's face is. */
const USUAL_FACE = { y: 0.4, size: 0.24 };

/** The changes that give a keyframe a layout. Faces that it lacks are spread across the frame, to be dragged. */
export function toLayout({ faces = [] }: Keyframe, layout: Layout): Partial<Keyframe> {
  const needed = FACES_NEEDED[layout];
  if (faces.length >= needed) return { layout };
  const seats = Array.from(
    { length: needed },
    (_, index) => Math.round((1000 * (index + 0.5)) / needed) / 1000,
  );
  const room = (x: number): number => Math.min(1, ...faces.map((face) => Math.abs(face.x - x)));
  const added = seats.sort((a, b) => room(b) - room(a)).slice(0, needed - faces.length);
  return { layout, faces: [...faces, ...added.map((x): Face => ({ x, ...USUAL_FACE }))] };
}

const OPTIONS = LAYOUTS.map((value) => ({
  value,
  label: (
    <>
      <svg viewBox="0 0 18 26" aria-hidden>
        {SKETCHES[value].map(([x, y, width, height], index) => (
          <rect key={index} {...{ x, y, width, height }} rx={2} />
        ))}
      </svg>
      {value === 'pip' ? 'Inset' : spellOut(value)}
    </>
  ),
}));

export function LayoutPicker({
  value,
  onChange,
}: {
  value: Layout;
  onChange: (layout: Layout) => void;
}): ReactNode {
  return <Choice label="Layout" className="layouts" options={OPTIONS} {...{ value, onChange }} />;
}
