import { areaOf, evenBounds, inflate, intersection, union, type Rect } from '../../src/clip/geometry/rect.ts';
import type { Mark } from './mark-keeper.ts';
import type { LayerScan, Run } from './protocol.ts';

type Plate = Required<Pick<LayerScan, 'runs' | 'plate'>>;

/** In pixels: changes this close together share a plate. */
const NEAR = 24;
/** Each plate is one more input of ffmpeg's. */
const MOST_PLATES = 6;

/**
 * Cuts a `Frame` into plates that do not overlap: one for each area in which something changes, and a still for all
 * the rest. A ticking clock then costs a small sprite on each tick, and not a picture of the whole frame.
 */
export function splitPlates(runs: Run[], marksOf: (run: Run) => Mark[], nextId: () => number): Plate[] {
  const frame = runs[0]!.box;
  const placed = ({ rect }: Mark): Rect | null => intersection(evenBounds(rect ?? frame), frame);
  const seen = new Map<number, { mark: Mark; count: number }>();
  for (const run of runs) {
    for (const mark of new Map(marksOf(run).map((each) => [each.id, each])).values())
      seen.set(mark.id, { mark, count: (seen.get(mark.id)?.count ?? 0) + 1 });
  }
  const all = [...seen.values()];
  const changing = all.flatMap(({ mark, count }) => (count < runs.length && placed(mark)) || []);
  const clusters = changing.reduce(absorb, []);
  const areas = clusters.length > MOST_PLATES ? [clusters.reduce(union)] : clusters.sort((a, b) => a.y - b.y);
  const touches = (mark: Mark, area: Rect): boolean => intersection(mark.rect ?? frame, area) !== null;
  const seesFootage = (area: Rect): boolean => all.some(({ mark }) => mark.isFootage && touches(mark, area));

  const plates = areas.map((area): Plate => {
    const own: Run[] = [];
    let before: string | undefined;
    for (const run of runs) {
      const look = marksOf(run)
        .flatMap((mark) => (touches(mark, area) ? mark.id : []))
        .join();
      if (look === before) own.at(-1)!.to = run.to;
      else own.push({ ...run, state: nextId(), ink: area });
      before = look;
    }
    return { runs: own, plate: { cleared: [], seesFootage: seesFootage(area) } };
  });
  if (areas.some((area) => areaOf(area) === areaOf(frame))) return plates;
  const still = { ...runs[0]!, to: runs.at(-1)!.to, state: nextId(), ink: frame };
  return [{ runs: [still], plate: { cleared: areas, seesFootage: seesFootage(frame) } }, ...plates];
}

function absorb(areas: Rect[], added: Rect): Rect[] {
  const near = areas.filter((area) => intersection(inflate(area, NEAR), added));
  if (near.length === 0) return [...areas, added];
  return absorb(
    areas.filter((area) => !near.includes(area)),
    near.reduce(union, added),
  );
}
