import { InputError } from '../errors.ts';
import { LONGEST_SECONDS } from '../options/groups/select.ts';
import type { Edits } from './open-edits.ts';

/** In seconds. */
export type Bounds = { min: number; max: number };

/** Each added part is rounded to whole frames. */
const ROUNDING_SECONDS = 0.045;

/**
 * How much of the recording makes a finished clip within `bounds`, once it is sped up, has its intro, outro and end
 * card, and has overlapped at up to `joins` crossfades of its own.
 */
export function sourceBounds({ min, max }: Bounds, edits: Edits, joins: number): Bounds {
  const { intro, outro, endCardMs, crossfadeMs, speed } = edits;
  const bookendsMs = [intro, outro].flatMap((segment) => (segment ? segment.endMs - segment.startMs : []));
  const parts = [...bookendsMs, endCardMs].filter((ms) => ms > 0);
  const added = parts.reduce((sum, ms) => sum + ms, 0) / 1000;
  const margin = parts.length * ROUNDING_SECONDS;
  const overlap = ((joins + bookendsMs.length) * crossfadeMs) / 1000;

  const most = Math.min(LONGEST_SECONDS, Math.round((max - added - margin) * speed * 1000) / 1000);
  if (most < 1) {
    const cause =
      added > 0 ? `The intro, outro and end card take ${added.toFixed(1)} s, which` : `A speed of ${speed}`;
    throw new InputError(`${cause} leaves no room for the recording in ${max} s.\nRaise options.max.`, {
      field: 'options.max',
    });
  }
  const least = Math.round((min - added + margin + overlap) * speed * 1000) / 1000;
  return { min: Math.min(most, Math.max(0, least)), max: most };
}
