import { boundsOf, isUpright, type Placing } from '../../clip/frame/placing.ts';
import {
  inflate,
  intersection,
  sameRect,
  evenBounds,
  type Rect,
  type Size,
} from '../../clip/geometry/rect.ts';
import type { FilterGraph } from './filter-graph.ts';
import { lookupExpression } from './lookup-expression.ts';

/**
 * Puts footage that was framed for its box where a `Frame` has that box: one placing for the whole run, or one for
 * each frame. What lies outside the box is left for the frame's plates to cover.
 */
export function addPlacing(graph: FilterGraph, label: string, placings: Placing[], size: Size): string {
  const frame = { x: 0, y: 0, ...size };
  const [first] = placings as [Placing];
  const isStill = placings.every((each) => each === first);
  const isPlain = isStill && isUpright(first);
  const swept = boundsOf(placings.flatMap(({ corners }) => corners));
  // The picture is scaled to this area before it is warped, so it reaches past the frame to keep a zoom's detail.
  const reach = evenBounds(inflate(frame, size.width / 2, size.height / 2));
  const area = isPlain ? swept : intersection(swept, reach);
  const seen = area && intersection(area, frame);
  if (!area || !seen)
    return graph.chain([label], `scale=${size.width}:${size.height}:flags=neighbor`, 'setsar=1');

  return graph.chain(
    [label],
    `scale=${area.width}:${area.height}`,
    'setsar=1',
    ...(isPlain ? [] : [warp(placings, area, isStill)]),
    ...(sameRect(seen, area)
      ? []
      : [`crop=${seen.width}:${seen.height}:${seen.x - area.x}:${seen.y - area.y}`]),
    ...(sameRect(seen, frame) ? [] : [`pad=${size.width}:${size.height}:${seen.x}:${seen.y}`]),
  );
}

function warp(placings: Placing[], area: Rect, isStill: boolean): string {
  const corners = [0, 1, 2, 3].flatMap((corner) =>
    (['x', 'y'] as const).map((axis) =>
      lookupExpression(
        placings.map(({ corners }) => corners[corner]![axis] - area[axis]),
        'in-1',
      ),
    ),
  );
  return `perspective=${corners.join(':')}:sense=destination:interpolation=cubic:eval=${isStill ? 'init' : 'frame'}`;
}
