import type { Size } from '../../clip/geometry/rect.ts';
import { WHOLE_FRAME } from '../../clip/layouts/geometry.ts';
import { addScenery } from '../scenery/add-scenery.ts';
import type { Shot } from '../shot.ts';
import { median } from '../../numbers/statistics.ts';
import { findCuts } from './find-cuts.ts';
import { linkTracks } from './link-tracks.ts';
import type { RangeMeasurements } from './track-faces.ts';

/** A screen recording is mostly flat colour, with some hard edges from text or lines. */
const SCREEN = { flat: 0.55, edges: 0.001 };

/** Splits what was measured in a range into shots, each with its faces and scenery. */
export function buildShots(measured: RangeMeasurements, source: Size): Shot[] {
  const { fps, step } = measured;
  const edges = [0, ...findCuts(measured.changes, fps), measured.to - measured.from];
  const shots = edges.slice(1).flatMap((end, index): Shot[] => {
    const start = edges[index]!;
    const [first, after] = [Math.ceil(start / step), Math.ceil(end / step)];
    if (after <= first) return [];
    const isInside = ({ sample }: { sample: number }): boolean => sample >= first && sample < after;
    const inShot = <Seen extends { sample: number }>(all: Seen[]): Seen[] =>
      all.filter(isInside).map((seen) => ({ ...seen, sample: seen.sample - first }));
    const tracklets = measured.tracklets
      .filter(({ observations }) => observations[0]!.sample < after && observations.at(-1)!.sample >= first)
      .map(({ observations, appearances, views }) => ({
        appearances,
        views: inShot(views),
        observations: inShot(observations),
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
        area: WHOLE_FRAME,
        isScreen:
          median(pictures.map(({ flat }) => flat)) > SCREEN.flat &&
          median(pictures.map(({ edges }) => edges)) > SCREEN.edges,
        tracks: linkTracks(tracklets, timing, source.width / source.height),
      },
    ];
  });
  return addScenery(shots, measured, source);
}
