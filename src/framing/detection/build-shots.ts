import type { Rect, Size } from '../../clip/geometry/rect.ts';
import type { Shot } from '../shot.ts';
import { median, round } from '../statistics.ts';
import { findCuts } from './find-cuts.ts';
import { linkTracks } from './link-tracks.ts';
import type { PictureMeasures } from './measure-picture.ts';
import type { Watched } from './track-faces.ts';

/** Of the frame. Thinner bars are not worth a zoom. */
const MIN_BAR = 0.012;
/** Bars come in equal pairs; a dark wall is on one side. */
const MAX_BAR_DIFFERENCE = 0.03;
/** A screen is mostly flat, and has lettering or rules on it. */
const SCREEN = { flat: 0.55, edges: 0.001 };

/** Splits what was measured in a range into shots, each with its faces. */
export function buildShots(watched: Watched, source: Size): Shot[] {
  const { fps, step } = watched;
  const edges = [0, ...findCuts(watched.changes, fps), watched.to - watched.from];
  return edges.slice(1).flatMap((end, index): Shot[] => {
    const start = edges[index]!;
    const [first, after] = [Math.ceil(start / step), Math.ceil(end / step)];
    if (after <= first) return [];
    const isInside = ({ sample }: { sample: number }): boolean => sample >= first && sample < after;
    const trails = watched.trails
      .filter(({ sightings }) => sightings[0]!.sample < after && sightings.at(-1)!.sample >= first)
      .map(({ sightings, looks }) => ({
        looks,
        sightings: sightings.filter(isInside).map((seen) => ({ ...seen, sample: seen.sample - first })),
      }))
      .filter(({ sightings }) => sightings.length > 0);
    const pictures = watched.pictures.filter(isInside);
    const timing = { fps, step, samples: after - first };
    return [
      {
        from: watched.from + start,
        to: watched.from + end,
        firstSampled: watched.from + first * step,
        ...timing,
        area: withoutBars(pictures),
        isScreen:
          median(pictures.map(({ flat }) => flat)) > SCREEN.flat &&
          median(pictures.map(({ edges }) => edges)) > SCREEN.edges,
        tracks: linkTracks(trails, timing, source.width / source.height),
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
