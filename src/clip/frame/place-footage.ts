import type { Picture } from '../geometry/picture.ts';
import type { Scene } from '../scene.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { ORDER, type Reel } from '../time/reel.ts';
import { takeAt } from '../time/timeline.ts';
import type { PlacedRun } from './placed-run.ts';
import { insetsOf, sceneInBox } from './scene-in-box.ts';

const NOTHING: Picture = { color: '#000000', panes: [] };

/** The scene with its footage where a `Frame` puts it, for the fast engine to lay the rest of the frame over. */
export function placeFootage(scene: Scene, props: ClipProps, runs: PlacedRun[]): Scene {
  const boxed = new Map<string, Scene>();
  const inBox = ({ width, height } = scene.size): Scene => {
    const key = `${width}x${height}`;
    if (!boxed.has(key)) boxed.set(key, sceneInBox(props, scene.aspect, { width, height }, scene.footage));
    return boxed.get(key)!;
  };
  const placed = (reelOf: (box: Scene) => Reel): Pick<Reel, 'size' | 'pictureAt'> => ({
    size: scene.size,
    pictureAt(frame) {
      const run = takeAt(runs, frame) as PlacedRun | undefined;
      if (!run || frame < run.from || frame >= run.to) return NOTHING;
      return { ...reelOf(inBox(run.size)).pictureAt(frame), placing: run };
    },
  });

  // Timing is the same in a box of any size.
  const { inserts, matte } = inBox(runs[0]?.size);
  return {
    ...scene,
    ...placed((box) => box),
    inserts: [
      ...inserts.map((insert, index) => ({
        ...insert,
        ...placed((box) => box.inserts[index]!),
        order: ORDER.dissolve,
      })),
      ...insetsOf(scene),
    ],
    matte: matte && { ...matte, ...placed((box) => box.matte!) },
  };
}
