import type { JobOptions } from '../job.ts';
import { readStartTimecode } from '../media/probe/read-start-timecode.ts';
import { formatClock } from '../transcript/clock.ts';
import { findOrigin } from '../transcript/find-origin.ts';
import { shiftTranscript } from '../transcript/tools/shift-transcript.ts';
import type { FoundTranscript } from './find-transcript.ts';
import type { Recording } from './open-recording.ts';

const REASONS = {
  timecode: "the recording's timecode",
  hour: "a timeline's first hour",
  'time of day': 'the time of day at its first word',
};

/** Takes a timecode or the time of day off a transcript's times. Its file then no longer holds the result. */
export async function inSourceTime(
  found: FoundTranscript,
  { media }: Recording,
  job: JobOptions,
): Promise<FoundTranscript> {
  const timecodeMs = media.container === 'still' ? undefined : await readStartTimecode(media, job.signal);
  const origin = findOrigin(found.transcript, { durationMs: media.durationMs, timecodeMs });
  if (!origin) return found;
  job.onWarning?.(
    `${found.file ?? 'The transcript'} counts from ${formatClock(origin.ms, { decimals: 0 })}, ${REASONS[origin.kind]}, which was taken off its times.` +
      (origin.kind === 'timecode'
        ? ''
        : '\nIf the captions are out of step, run "reelwright subs sync" on it first.'),
  );
  return { transcript: shiftTranscript(found.transcript, { byMs: -origin.ms }) };
}
