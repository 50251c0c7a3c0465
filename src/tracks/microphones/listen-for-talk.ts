import { toTrackMs } from '../../clip/tracks/track-time.ts';
import { readLevels } from '../../media/decode/read-levels.ts';
import type { TimeRange } from '../../text/word.ts';
import { findTalk } from './find-talk.ts';
import { inSourceSteps } from './in-source-steps.ts';
import { SILENCE_DB, STEP_MS, type GatedMicrophone, type Microphone } from './microphone.ts';
import { openRanges } from './open-ranges.ts';

/** Reads a range of source time from each microphone, and finds when its own speaker talks. */
export async function listenForTalk(
  microphones: Microphone[],
  range: TimeRange,
  signal?: AbortSignal,
): Promise<TimeRange[][]> {
  const levels: Float32Array[] = [];
  for (const { track, media, audioTrack } of microphones) {
    const startMs = Math.max(0, toTrackMs(track, range.startMs));
    const endMs = Math.min(media.durationMs, toTrackMs(track, range.endMs) + STEP_MS);
    const read =
      endMs > startMs
        ? await readLevels(media, { startMs, endMs }, { audioTrack, signal })
        : { startMs, stepMs: STEP_MS, decibels: [SILENCE_DB] };
    levels.push(inSourceSteps(read, track, range));
  }
  return findTalk(
    microphones.map(({ track }) => track),
    levels,
    range.startMs,
  );
}

/** Says when each microphone is open in a range. One that picks up nobody else is never closed. */
export async function gateMicrophones(
  microphones: Microphone[],
  range: TimeRange,
  { talk, signal }: { talk?: TimeRange[][]; signal?: AbortSignal } = {},
): Promise<GatedMicrophone[]> {
  const isGated = ({ track }: Microphone): boolean => track.bleedDb !== undefined && microphones.length > 1;
  const open = microphones.some(isGated)
    ? openRanges(talk ?? (await listenForTalk(microphones, range, signal)), range)
    : [];
  return microphones.map((each, index) => ({ ...each, open: isGated(each) ? open[index]! : [range] }));
}
