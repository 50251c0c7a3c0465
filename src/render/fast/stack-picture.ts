import type { FrameRate } from '../../clip/time/frame-rate.ts';
import { ORDER, overlap } from '../../clip/time/reel.ts';
import type { Scene } from '../../clip/scene.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import { addGlass } from './add-glass.ts';
import type { AddReel } from './add-reel.ts';
import type { DrawnStrip } from './draw-sprites.ts';
import type { FilterGraph } from './filter-graph.ts';
import { blurFilters, fadeFilters, roundCorners } from './picture-filters.ts';

export type Assembly = {
  graph: FilterGraph;
  part: FrameRange;
  rate: FrameRate;
  addReel: AddReel;
  layStrip: (under: string, strip: DrawnStrip) => string;
};

type Step = { order: number; lay: (under: string) => string };

/** Stacks all that a scene shows during a part, as the `Clip` composition does. Returns the finished frames' label. */
export async function stackPicture(scene: Scene, strips: DrawnStrip[], assembly: Assembly): Promise<string> {
  const { graph, part, rate, addReel, layStrip } = assembly;
  let picture = await addReel(scene, part);
  const steps: Step[] = strips.map((strip) => ({
    order: strip.order,
    lay: (under) => layStrip(addGlass(under, strip, scene.size, assembly), strip),
  }));

  for (const insert of scene.inserts) {
    const range = overlap(insert, part);
    if (!range) continue;
    const [first, last] = [range.from - part.from, range.to - part.from - 1];
    const frames = graph.chain(
      [roundCorners(graph, await addReel(insert, range), insert.size, insert.radius)],
      ...fadeFilters(insert.fades, range, rate, { alpha: true }),
      `setpts=N+${first}`,
    );
    const during = `enable='between(round(t*${rate.numerator}/${rate.denominator}),${first},${last})'`;
    const lay = (under: string): string =>
      graph.overlay(under, frames, `${insert.at.x}:${insert.at.y}`, during);
    steps.push({ order: insert.order, lay });
  }

  if (scene.matte) {
    const { blur } = scene.matte;
    const mask = graph.chain(
      [await addReel(scene.matte, part)],
      'scale=in_range=tv:out_range=pc',
      'format=gray',
    );
    const speaker = graph.chain([graph.tap(picture), mask], 'alphamerge');
    picture = graph.chain([graph.tap(picture)], ...(blur ? blurFilters(scene.size, blur) : []));
    steps.push({ order: ORDER.speaker, lay: (under) => graph.overlay(under, speaker) });
  }

  const stacked = steps.sort((a, b) => a.order - b.order).reduce((under, { lay }) => lay(under), picture);
  return graph.chain([stacked], ...fadeFilters(scene.fades, part, rate));
}
