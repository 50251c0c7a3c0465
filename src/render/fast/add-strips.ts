import { toFps, type FrameRate } from '../../clip/time/frame-rate.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import type { DrawnStrip } from './draw-sprites.ts';
import { timeBase, type FilterGraph } from './filter-graph.ts';
import { lookupExpression } from './lookup-expression.ts';

/** overlay does nothing for a picture outside the frame. */
const OUT_OF_SIGHT = 20_000;

/** Returns a function that lays a strip over a stream of the range's frames. Shared sheets are decoded once. */
export function stripLayer(
  graph: FilterGraph,
  range: FrameRange,
  rate: FrameRate,
  chroma: '420' | '444' = '420',
): (under: string, strip: DrawnStrip) => string {
  const frames = range.to - range.from;
  const toYuva = ['scale=out_color_matrix=bt709:out_range=tv', `format=yuva${chroma}p`];
  const opened = new Map<string, string>();

  function sprites({ pattern, cell, rows, sprites, slide }: DrawnStrip): string {
    const input = graph.input(['-threads', '1', '-f', 'image2', '-start_number', '0', '-i', pattern]);
    const cut = [
      `crop=${cell.width}:${cell.height * rows}:0:0`,
      `untile=1x${rows}`,
      `trim=end_frame=${sprites.length}`,
    ];
    if (slide) {
      const window = `crop=${cell.width}:${cell.height}:${lookupExpression(slide, 'n')}:0`;
      return graph.chain(
        [input],
        ...cut,
        'format=rgba',
        `pad=${2 * cell.width}:${cell.height}:0:0:black@0`,
        `loop=${frames - 1}:1`,
        timeBase(rate),
        'setpts=N',
        window,
        ...toYuva,
      );
    }
    // Each sprite is one frame, stamped with the time it appears. overlay holds it until the next, so the last is
    // given again after the end.
    const starts = [...sprites.map(({ from }) => from - range.from), frames];
    const timed = [timeBase(rate), `setpts=${lookupExpression(starts, 'N')}`];
    return graph.chain([input], ...cut, ...toYuva, 'tpad=stop=1:stop_mode=clone', ...timed);
  }

  return (under, strip) => {
    if (!opened.has(strip.pattern)) opened.set(strip.pattern, sprites(strip));
    const place = (axis: 'x' | 'y'): string => {
      const values = Array<number>(frames).fill(OUT_OF_SIGHT);
      for (const { from, to, inFrame } of strip.sprites)
        values.fill(inFrame[axis], from - range.from, to - range.from);
      return lookupExpression(values, `t*${toFps(rate)}`);
    };
    const over = graph.tap(opened.get(strip.pattern)!);
    return graph.overlay(under, over, `x=${place('x')}`, `y=${place('y')}`, `format=yuv${chroma}`);
  };
}
