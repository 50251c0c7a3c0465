import type { Point, Size } from '../../clip/geometry/rect.ts';
import type { FilterGraph } from './filter-graph.ts';

/** Paints whole frames #rrggbb. ffmpeg's own `color` and `pad` convert with BT.601 in some versions, which shows. */
export function fillFilter(color: string): string {
  const channel = (at: number): number => parseInt(color.slice(at, at + 2), 16) / 255;
  const [red, green, blue] = [channel(1), channel(3), channel(5)];
  const luma = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  const chroma = (difference: number): number => Math.round(128 + 224 * difference);
  return `lutyuv=y=${Math.round(16 + 219 * luma)}:u=${chroma((blue - luma) / 1.8556)}:v=${chroma((red - luma) / 1.5748)}`;
}

/** Lays a stream on a larger frame of one colour. Returns the label of the result. */
export function padWithColor(
  graph: FilterGraph,
  label: string,
  { x, y }: Point,
  frame: Size,
  color: string,
): string {
  const size = `${frame.width}:${frame.height}`;
  if (color === '#000000') return graph.chain([label], `pad=${size}:${x}:${y}`);
  const fill = ['crop=2:2', 'format=yuv420p', fillFilter(color), `scale=${size}:flags=neighbor`, 'setsar=1'];
  return graph.overlay(graph.chain([graph.tap(label)], ...fill), graph.tap(label), `${x}:${y}`);
}
