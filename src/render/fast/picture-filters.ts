// Each of these filters has a CSS equivalent in compositions/footage, and the two must match.
import { toFps, type FrameRate } from '../../clip/time/frame-rate.ts';
import type { Concealed } from '../../clip/geometry/picture.ts';
import { even, type Size } from '../../clip/geometry/rect.ts';
import { overlap, type Fade } from '../../clip/time/reel.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import { AMBER, type Tone } from '../../clip/effects/tone.ts';
import type { FilterGraph } from './filter-graph.ts';

/** A blur is done on a picture shrunk until the blur is this many pixels, which looks the same for far less. */
const WORKING_BLUR = 4;

/** Scales to `size` and blurs. `meanwhile` is filters for while the picture is small. */
export function blurFilters({ width, height }: Size, blur: number, meanwhile: string[] = []): string[] {
  const shrink = Math.max(1, blur / WORKING_BLUR);
  return [
    `scale=${Math.max(2, even(width / shrink))}:${Math.max(2, even(height / shrink))}:flags=area`,
    // gblur counts in each plane's own pixels, so it would blur subsampled colour twice as far.
    'format=yuv444p',
    `gblur=${blur / shrink}:sigmaV=${blur / shrink}:steps=3`,
    ...meanwhile,
    `scale=${width}:${height}:flags=bilinear`,
    'format=yuv420p',
    'setsar=1',
  ];
}

export function toneFilter({ gain, lift, chroma, warmth }: Tone): string {
  const plane = (tint: number): string => `'clip(128.5+(val-128)*${chroma}+(${224 * tint * warmth}),16,240)'`;
  return `lutyuv=y='clip(16.5+(val-16)*${gain}+(${219 * lift}),16,235)':u=${plane(AMBER.cb)}:v=${plane(AMBER.cr)}`;
}

export function conceal(graph: FilterGraph, footage: string, { area, blur, cells }: Concealed): string {
  const hide = cells
    ? [
        `scale=${cells.width}:${cells.height}:flags=area`,
        'format=yuv444p',
        `scale=${area.width}:${area.height}:flags=neighbor`,
      ]
    : blurFilters(area, blur!);
  const hidden = graph.chain(
    [graph.tap(footage)],
    `crop=${area.width}:${area.height}:${area.x}:${area.y}`,
    ...hide,
  );
  return graph.overlay(graph.tap(footage), hidden, `${area.x}:${area.y}`);
}

export function roundCorners(
  graph: FilterGraph,
  picture: string,
  { width, height }: Size,
  radius: number = 0,
): string {
  if (!radius) return picture;
  const past = (axis: string, size: string): string =>
    `max(0,abs(${axis}+0.5-${size}/2)-${size}/2+${radius})`;
  const coverage = `clip(${radius}+0.5-hypot(${past('X', 'W')},${past('Y', 'H')}),0,1)`;
  const mask = graph.chain(
    [],
    `color=white:s=${width}x${height}:r=1:d=1`,
    'format=gray',
    `geq=lum='255*${coverage}'`,
  );
  return graph.chain([picture, mask], 'alphamerge');
}

/** Fades a stream of the range's frames to black or, with `alpha`, to nothing. */
export function fadeFilters(
  fades: Fade[],
  range: FrameRange,
  rate: FrameRate,
  { alpha = false } = {},
): string[] {
  const seconds = (frames: number): string => (frames / toFps(rate)).toFixed(6);
  const filters = fades.flatMap(({ gone, whole }) => {
    const ramp = { from: Math.min(gone, whole), to: Math.max(gone, whole) + 1 };
    const times = `st=${seconds(ramp.from + 1)}:d=${seconds(Math.abs(whole - gone))}`;
    return overlap(ramp, range) ? `fade=${gone < whole ? 'in' : 'out'}:${times}:alpha=${Number(alpha)}` : [];
  });
  if (filters.length === 0) return [];
  // A ramp may begin before the range does, and fade takes no time below zero.
  return [...(alpha ? ['format=yuva420p'] : []), `setpts=N+${range.from + 1}`, ...filters, 'setpts=N'];
}
