import type { FrameRate } from '../../clip/time/frame-rate.ts';
import type { Pane } from '../../clip/geometry/picture.ts';
import { intersection, sameRect, type Size } from '../../clip/geometry/rect.ts';
import { TAG_BT709 } from '../../media/decode/color-filters.ts';
import { addPlacing } from './add-placing.ts';
import { fillFilter, padWithColor } from './fill-color.ts';
import type { FilterGraph } from './filter-graph.ts';
import type { FrameRun } from './find-frame-runs.ts';
import { blurFilters, conceal, roundCorners, toneFilter } from './picture-filters.ts';
import { windowFilters } from './window-filters.ts';

/** One file's frames for a run. */
export type Stream = { label: string; size: Size };

/** Draws a run's panes from the streams of its files, by their names. Returns the label of the finished frames. */
export function addFrameRun(
  graph: FilterGraph,
  streams: Map<string, Stream>,
  run: FrameRun,
  size: Size,
): string {
  const { color, panes, tone, concealed = [], placing } = run.pictures[0]!;
  const fileOf = ({ feed }: Pane): string => feed?.source ?? run.take.source;
  const footage = new Map(
    [...streams].map(([file, { label }]) => {
      const parts = panes.find((pane) => fileOf(pane) === file)!.feed?.concealed ?? concealed;
      return [file, parts.reduce((under, part) => conceal(graph, under, part), label)];
    }),
  );
  const frame = { x: 0, y: 0, ...(placing?.size ?? size) };
  const [base, ...insets] = panes.map((pane, index) => {
    const windows = run.pictures.map((picture) => picture.panes[index]!.from);
    const file = fileOf(pane);
    const input = panes.length > 1 ? graph.tap(footage.get(file)!) : footage.get(file)!;
    return {
      pane,
      label: graph.chain([input], ...windowFilters(windows, streams.get(file)!.size), ...paneFilters(pane)),
    };
  });

  const { to } = base!.pane;
  const seen = intersection(to, frame)!;
  let picture = graph.chain(
    [base!.label],
    ...(sameRect(seen, to) ? [] : [`crop=${seen.width}:${seen.height}:${seen.x - to.x}:${seen.y - to.y}`]),
  );
  if (!sameRect(seen, frame)) picture = padWithColor(graph, picture, seen, frame, color);
  for (const { pane, label } of insets) {
    const inset = roundCorners(graph, label, pane.to, pane.radius);
    picture = graph.overlay(picture, inset, `${pane.to.x}:${pane.to.y}`);
  }
  if (tone) picture = graph.chain([picture], toneFilter(tone));
  return placing
    ? addPlacing(
        graph,
        picture,
        run.pictures.map((each) => each.placing!),
        size,
      )
    : picture;
}

/** A run that has no panes. */
export function solidColor(
  graph: FilterGraph,
  run: FrameRun,
  { width, height }: Size,
  rate: FrameRate,
): string {
  return graph.chain(
    [],
    `color=s=${width}x${height}:r=${rate.numerator}/${rate.denominator}`,
    'format=yuv420p',
    fillFilter(run.pictures[0]!.color),
    TAG_BT709,
    `trim=end_frame=${run.to - run.from}`,
  );
}

function paneFilters({ to, blur, brightness }: Pane): string[] {
  const darken =
    brightness === undefined
      ? []
      : [toneFilter({ gain: brightness, lift: 0, chroma: brightness, warmth: 0 })];
  return blur ? blurFilters(to, blur, darken) : [`scale=${to.width}:${to.height}`, ...darken, 'setsar=1'];
}
