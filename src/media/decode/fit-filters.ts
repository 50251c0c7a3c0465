import type { Size } from '../../clip/geometry/rect.ts';

/** A frame whose shape is this close is stretched, since encoders round their sizes. */
const SHAPE_TOLERANCE = 0.03;

/**
 * Filters that bring frames of any size to this one, centred between black bars where their shape differs. They
 * look at each frame, since the size may change in mid-stream, and pass one that needs nothing without a copy.
 */
export function fitFilters(
  { width, height }: Size,
  pixelFormat: string,
  scaleOptions: string[] = [],
): string[] {
  const shape = width / height;
  const across = `'if(lt(dar,${shape * (1 - SHAPE_TOLERANCE)}),2*ceil(${height}*dar/2),${width})'`;
  const down = `'if(gt(dar,${shape * (1 + SHAPE_TOLERANCE)}),2*ceil(${width}/dar/2),${height})'`;
  return [
    [`scale=w=${across}`, `h=${down}`, 'eval=frame', ...scaleOptions].join(':'),
    `format=${pixelFormat}`,
    `pad=${width}:${height}:(ow-iw)/2:(oh-ih)/2:eval=frame`,
  ];
}
