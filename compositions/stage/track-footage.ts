import type { PlacedRun } from '../../src/clip/frame/placed-run.ts';
import type { Placing } from '../../src/clip/frame/placing.ts';
import { canvasSize } from '../../src/clip/geometry/aspect.ts';
import type { Layer } from '../layers/layer.ts';
import { findFootage } from './FootageStandIn.tsx';

/** Follows a `Frame`'s footage through the whole clip. `mount` renders one frame of the layer and returns its box. */
export async function trackFootage(
  layer: Layer,
  mount: (frame: number) => Promise<HTMLElement>,
): Promise<PlacedRun[]> {
  const { from, to, box } = layer.slots[0]!;
  const runs: PlacedRun[] = [];
  let markup: string | undefined;
  let placing: Placing | undefined;
  for (let frame = from; frame < to; frame++) {
    const element = await mount(frame);
    const [current, before] = [element.innerHTML, placing];
    if (current !== markup) placing = findFootage(element, box.width / canvasSize(box).width);
    markup = current;
    if (!placing) continue;
    if (JSON.stringify(placing) === JSON.stringify(before)) runs.at(-1)!.to++;
    else runs.push({ ...placing, from: frame, to: frame + 1 });
  }
  return runs;
}
