import type { Pane } from '../../clip/picture.ts';
import { even, intersection, sameRect, type Size } from '../../clip/rect.ts';
import type { FilterGraph } from './filter-graph.ts';
import type { Shot } from './find-shots.ts';
import { windowFilters } from './window-filters.ts';

/** A blur is done on a picture shrunk until the blur is this many pixels, which looks the same for far less. */
const WORKING_BLUR = 4;

/** Draws a shot's panes from a stream of its source frames. Returns the label of the finished frames. */
export function addShot(
  graph: FilterGraph,
  footage: string,
  shot: Shot,
  sizes: { source: Size; frame: Size },
): string {
  const { color, panes } = shot.pictures[0]!;
  const frame = { x: 0, y: 0, ...sizes.frame };
  const [base, ...insets] = panes.map((pane, index) => {
    const windows = shot.pictures.map((picture) => picture.panes[index]!.from);
    const input = panes.length > 1 ? graph.tap(footage) : footage;
    return {
      pane,
      label: graph.chain([input], ...windowFilters(windows, sizes.source), ...paneFilters(pane)),
    };
  });

  const { to } = base!.pane;
  const seen = intersection(to, frame)!;
  let picture = graph.chain(
    [base!.label],
    ...(sameRect(seen, to) ? [] : [`crop=${seen.width}:${seen.height}:${seen.x - to.x}:${seen.y - to.y}`]),
    ...(sameRect(seen, frame)
      ? []
      : [`pad=${frame.width}:${frame.height}:${seen.x}:${seen.y}:${padColor(color)}`]),
  );
  for (const { pane, label } of insets) {
    const inset = pane.radius ? graph.chain([label, roundedMask(graph, pane)], 'alphamerge') : label;
    picture = graph.chain([picture, inset], `overlay=${pane.to.x}:${pane.to.y}`);
  }
  return picture;
}

function paneFilters({ to, blur, brightness }: Pane): string[] {
  const darken =
    brightness === undefined
      ? []
      : [`lutyuv=y=16+(val-16)*${brightness}:u=128+(val-128)*${brightness}:v=128+(val-128)*${brightness}`];
  if (!blur) return [`scale=${to.width}:${to.height}`, ...darken, 'setsar=1'];
  const shrink = Math.max(1, blur / WORKING_BLUR);
  return [
    `scale=${even(to.width / shrink)}:${even(to.height / shrink)}:flags=area`,
    `gblur=${blur / shrink}:steps=3`,
    ...darken,
    `scale=${to.width}:${to.height}:flags=bilinear`,
    'setsar=1',
  ];
}

function roundedMask(graph: FilterGraph, { to, radius }: Pane): string {
  const past = (axis: string, size: string): string =>
    `max(0,abs(${axis}+0.5-${size}/2)-${size}/2+${radius})`;
  const coverage = `clip(${radius}+0.5-hypot(${past('X', 'W')},${past('Y', 'H')}),0,1)`;
  return graph.chain(
    [],
    `color=white:s=${to.width}x${to.height}:r=1:d=1`,
    'format=gray',
    `geq=lum='255*${coverage}'`,
  );
}

const padColor = (color: string): string => `0x${color.slice(1)}`;
