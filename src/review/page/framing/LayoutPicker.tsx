import type { ReactNode } from 'react';
import { FACES_NEEDED, LAYOUT_KINDS, LAYOUTS, type Layout } from '../../../clip/layouts/layouts.ts';
import type { Face, Keyframe } from '../../../clip/schema/plan-schema.ts';
import { Choice } from '../controls/Choice.tsx';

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
        {LAYOUT_KINDS[value].sketch.map(([x, y, width, height], index) => (
          <rect key={index} {...{ x, y, width, height }} rx={2} />
        ))}
      </svg>
      {LAYOUT_KINDS[value].label}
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
