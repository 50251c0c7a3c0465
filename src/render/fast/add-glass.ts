import { intersection, union, type Size } from '../../clip/geometry/rect.ts';
import type { DrawnStrip } from './draw-sprites.ts';
import type { FilterGraph } from './filter-graph.ts';
import { blurFilters, toneFilter } from './picture-filters.ts';

type Assembly = { graph: FilterGraph; layStrip: (under: string, strip: DrawnStrip) => string };

/** Does a strip's `backdrop-filter` to the picture under it, through the mask that the browser drew of its glass. */
export function addGlass(
  under: string,
  strip: DrawnStrip,
  size: Size,
  { graph, layStrip }: Assembly,
): string {
  if (!strip.glass) return under;
  const { blur, saturation, brightness, pattern } = strip.glass;
  const swept = strip.sprites.map(({ inFrame }) => ({ ...inFrame, ...strip.cell })).reduce(union);
  const area = intersection(swept, { x: 0, y: 0, ...size })!;
  const part = graph.chain([graph.tap(under)], `crop=${area.width}:${area.height}:${area.x}:${area.y}`);

  const isToned = saturation !== 1 || brightness !== 1;
  const tone = isToned
    ? [toneFilter({ gain: brightness, lift: 0, chroma: brightness * saturation, warmth: 0 })]
    : [];
  const frosted = graph.chain([graph.tap(part)], ...(blur > 0 ? blurFilters(area, blur, tone) : tone));

  const sprites = strip.sprites.map((sprite) => ({
    ...sprite,
    inFrame: { x: sprite.inFrame.x - area.x, y: sprite.inFrame.y - area.y },
  }));
  const black = graph.chain([graph.tap(part)], 'lutyuv=y=16');
  const mask = graph.chain(
    [layStrip(black, { ...strip, pattern, sprites })],
    "lutyuv=y='clip((val-16)*255/219,0,255)'",
    'extractplanes=y',
  );
  return graph.overlay(graph.tap(under), graph.chain([frosted, mask], 'alphamerge'), `${area.x}:${area.y}`);
}
