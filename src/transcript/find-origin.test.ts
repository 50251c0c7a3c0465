import { expect, test } from 'vitest';
import { parseClock } from './clock.ts';
import { findOrigin } from './find-origin.ts';
import { parseTranscript } from './parse-transcript.ts';

test.for([
  ['1:00:00.5', '1:00:08', '0:10', '1:00:00', '1:00:00'],
  ['1:00:04.5', '2:28:00', '1:30:00', undefined, '1:00:00'],
  ['10:00:02.4', '10:20:00', '25:00', undefined, '10:00:00'],
  ['14:23:15', '14:30:00', '10:00', '14:23:10', '14:23:10'],
  ['14:02:10', '14:30:00', '30:00', undefined, '14:02:10'],
  // These count from the recording's start.
  ['0:02', '1:29:00', '1:30:00', '1:00:00', undefined],
  ['0:12', '0:40', '1:00', '0:10', undefined],
  ['1:00:03', '1:20:00', '2:00:00', undefined, undefined],
  // These belong to another recording.
  ['5:00', '5:05', '0:10', undefined, undefined],
  ['1:00:00', '1:50:00', '0:10', undefined, undefined],
])(
  'words from %s to %s, in %s with the timecode %s, count from %s',
  ([first, last, length, timecode, origin]) => {
    const ms = (clock?: string): number | undefined => parseClock(clock ?? '');
    const transcript = parseTranscript(`[${first}] Hello\n[${last}] Goodbye`);
    expect(findOrigin(transcript, { durationMs: ms(length)!, timecodeMs: ms(timecode) })?.ms).toBe(
      ms(origin),
    );
  },
);
