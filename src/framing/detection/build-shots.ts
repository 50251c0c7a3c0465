import type { Rect, Size } from '../../clip/geometry/rect.ts';
import type { Shot } from '../shot.ts';
import { median, round } from '../../statistics.ts';
import { findCuts } from './find-cuts.ts';
import { linkTracks } from './link-tracks.ts';
import type { PictureMeasures } from './measure-picture.ts';
import type { RangeMeasurements } from './track-faces.ts';

/** The thinnest black bar worth zooming past, as a fraction of the frame. */
const MIN_BAR = 0.012;
/** Opposite bars must be about equally deep. A dark area on one side only is a wall. */
const MAX_BAR_DIFFERENCE = 0.03;
/** A screen recording is mostly flat colour, with some hard edges from text or lines. */
const SCREEN = { flat: 0.55, edges: 0.001 };

/** Splits what was measured in a range into shots, each with its faces. */
export function buildShots(measured: RangeMeasurements, source: Size): Shot[] {
  const { fps, step } = measured;
  const edges = [0, ...findCuts(measured.changes, fps), measured.to - measured.from];
  return edges.slice(1).flatMap((end, index): Shot[] => {
    const start = edges[index]!;
    const [first, after] = [Math.ceil(start / step), Math.ceil(end / step)];
    if (after <= first) return [];
    const isInside = ({ sample }: { sample: number }): boolean => sample >= first && sample < after;
    const tracklets = measured.tracklets
      .filter(({ observations }) => observations[0]!.sample < after && observations.at(-1)!.sample >= first)
      .map(({ observations, appearances }) => ({
        appearances,
        observations: observations.filter(isInside).map((seen) => ({ ...seen, sample: seen.sample - first })),
      }))
      .filter(({ observations }) => observations.length > 0);
    const pictures = measured.pictures.filter(isInside);
    const timing = { fps, step, samples: after - first };
    return [
      {
        from: measured.from + start,
        to: measured.from + end,
        firstSampled: measured.from + first * step,
        ...timing,
        area: withoutBars(pictures),
        isScreen:
          median(pictures.map(({ flat }) => flat)) > SCREEN.flat &&
          median(pictures.map(({ edges }) => edges)) > SCREEN.edges,
        tracks: linkTracks(tracklets, timing, source.width / source.height),
      },
    ];
  });
}

function withoutBars(pictures: PictureMeasures[]): Rect {
  const pair = (side: number): [start: number, length: number] => {
    const [near, far] = [side, side + 1].map((at) => median(pictures.map(({ bars }) => bars[at]!)));
    const areBars = Math.min(near!, far!) > MIN_BAR && Math.abs(near! - far!) < MAX_BAR_DIFFERENCE;
    return areBars ? [round(near!, 3), round(Math.max(0.02, 1 - near! - far!), 3)] : [0, 1];
  };
  const [[x, width], [y, height]] = [pair(0), pair(2)];
  return { x, y, width, height };
}
