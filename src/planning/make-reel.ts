import type { TimeRange } from '../text/word.ts';
import { chooseScenes } from '../editing/choose-scenes.ts';
import type { Edits } from '../editing/open-edits.ts';
import { sourceBounds } from '../editing/source-bounds.ts';
import { withoutRanges } from '../editing/without-ranges.ts';
import { InputError } from '../errors.ts';
import { findShotCuts } from '../framing/find-shot-cuts.ts';
import type { JobOptions } from '../job.ts';
import { readLevels } from '../media/decode/read-levels.ts';
import type { Recording } from './open-recording.ts';
import type { SelectSettings } from '../options/groups/select.ts';
import { finishedBounds } from './finished-bounds.ts';

/** A reel shows about this much of its footage, as far as its bounds allow. */
const REEL_SHARE = 1 / 3;
/** Few reels cut faster than this, which bounds their crossfades. */
const SECONDS_PER_SCENE = 2;
/** Rounding its scenes to frames changes a reel's length by less than this share. */
const ROUNDING_SHARE = 0.015;

/** The segments of a reel, from the shots and loudness of some parts of the recording. */
export async function makeReel(
  { media, name, audioTrack }: Recording,
  parts: TimeRange[],
  edits: Edits,
  select: SelectSettings,
  job: JobOptions,
): Promise<TimeRange[]> {
  if (!media.video)
    throw new InputError(`${name} has no picture, so it has no scenes.\nLeave out options.mode: "scenes".`, {
      field: 'options.mode',
    });
  const bounds = finishedBounds(select);
  const { min, max } = sourceBounds(bounds, edits, Math.ceil(bounds.min / SECONDS_PER_SCENE));
  const footageMs = parts.reduce((sum, { startMs, endMs }) => sum + endMs - startMs, 0);
  if (footageMs < min * 1000) {
    job.onWarning?.(
      `The footage lasts ${(footageMs / 1000).toFixed(1)} s, so the reel is all of it, and under ${bounds.min} s.\nLower options.min and options.max to choose among its shots.`,
    );
  }

  const whole = { startMs: parts[0]!.startMs, endMs: parts.at(-1)!.endMs };
  const cuts = (await findShotCuts(media, whole, job)).map((ms) => ({ startMs: ms, endMs: ms }));
  const shots = parts.flatMap((part) => withoutRanges(part, cuts));
  const wantedMs = Math.max(footageMs * REEL_SHARE, min * 1000 * (1 + ROUNDING_SHARE));
  const lengthMs = Math.min(wantedMs, max * 1000 * (1 - ROUNDING_SHARE));
  return chooseScenes(shots, await readLevels(media, whole, { audioTrack, ...job }), lengthMs);
}
