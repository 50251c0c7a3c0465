import type { Highlight } from '../highlights/highlight.ts';
import type { JobOptions } from '../job.ts';
import type { PlanSettings } from '../options/plan-options.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { followWords } from './follow-words.ts';
import type { RecordingWords } from './load-transcript.ts';
import type { Recording } from './open-recording.ts';
import { timeWords } from './time-words.ts';

/** Times the words of the chosen clips by the speech. Clips that were cut by their words keep those words. */
export async function timeHighlights(
  highlights: Highlight[],
  { transcript: guessed, isOurs }: RecordingWords,
  recording: Recording,
  { speech, select, output }: Pick<PlanSettings, 'speech' | 'select' | 'output'>,
  job: JobOptions,
): Promise<{ highlights: Highlight[]; transcript: Transcript }> {
  if (isOurs || !(output.captions || speech.align)) return { highlights, transcript: guessed };
  const ranges = highlights.flatMap(({ segments }) => segments);
  const transcript = await timeWords(recording, guessed, ranges, speech, job);
  const isCutByWords = !select.range?.length && select.mode !== 'cleanup' && select.mode !== 'scenes';
  if (transcript === guessed || !isCutByWords) return { highlights, transcript };
  const followed = highlights.map((highlight) => ({
    ...highlight,
    segments: highlight.segments.map((segment) => {
      const moved = followWords(segment, guessed.words, transcript.words);
      return { ...moved, endMs: Math.min(moved.endMs, recording.media.durationMs) };
    }),
  }));
  return { highlights: followed, transcript };
}
