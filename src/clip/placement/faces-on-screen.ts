import { arrange, facesAt } from '../layouts/lay-out.ts';
import { intersection, type Rect } from '../geometry/rect.ts';
import type { Scene } from '../scene.ts';
import type { View } from '../tracks/views-of.ts';

/** The faces and caption position in one output frame, for placing text. */
export type Screen = {
  /** In output pixels. */
  faces: Rect[];
  /** The face of whoever is speaking, at its largest. */
  subject?: Rect;
  captionY?: number;
};

/** Where the plan's faces land in a frame of the output. */
export function facesOnScreen(scene: Scene, frame: number): Screen {
  const screens = scene.viewsAt(frame).map((view) => facesInView(view, scene));
  return {
    ...screens[0],
    faces: screens.flatMap(({ faces }) => faces),
    subject: screens.find(({ subject }) => subject)?.subject,
  };
}

function facesInView({ camera, source, panes: own }: View, scene: Scene): Screen {
  if (!camera.keyframe.faces && !camera.keyframe.layout) return { faces: [] };
  const { panes, captionY } = arrange(camera, source, scene.size);
  const shown = facesAt(camera, source).map((face) =>
    panes.flatMap(({ from, to }, index) => {
      if (own && !own.includes(index)) return [];
      const seen = intersection(face, from);
      if (!seen || seen.width * seen.height < (face.width * face.height) / 2) return [];
      const scale = to.width / from.width;
      return {
        x: to.x + (face.x - from.x) * scale,
        y: to.y + (face.y - from.y) * scale,
        width: face.width * scale,
        height: face.height * scale,
      };
    }),
  );
  return { faces: shown.flat(), subject: shown[0]?.toSorted((a, b) => b.height - a.height)[0], captionY };
}

/** From the top of a face's box, in its heights, with how much it matters to cover each band. */
const BANDS = [
  { from: -0.25, to: 0, weight: 0.15 },
  { from: 0, to: 0.2, weight: 1 },
  { from: 0.2, to: 0.45, weight: 6 },
  { from: 0.45, to: 0.85, weight: 4 },
  { from: 0.85, to: 1.08, weight: 1.5 },
];

/** How badly a box covers faces: 0 for not at all, about 10 for a whole face. Eyes and mouth count the most. */
export function faceCover(box: Rect, faces: Rect[]): number {
  let cover = 0;
  for (const face of faces) {
    for (const { from, to, weight } of BANDS) {
      const band = { ...face, y: face.y + from * face.height, height: (to - from) * face.height };
      const shared = intersection(box, band);
      if (shared) cover += (weight * shared.width * shared.height) / (band.width * band.height);
    }
  }
  return cover;
}
