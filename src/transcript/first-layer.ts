import type { JobOptions } from '../job.ts';
import { hasParallelLines, withCues, type Transcript } from './transcript.ts';

/** Of lyrics shown together with their translation, only the first line, since captions light one word at a time. */
export function firstLayer(transcript: Transcript, { onWarning }: JobOptions = {}): Transcript {
  const { cues } = transcript;
  if (!hasParallelLines(cues)) return transcript;
  onWarning?.(
    'The transcript shows several lines at once, such as lyrics and their translation. Only the first is used.',
  );
  return withCues(
    transcript,
    cues.filter((cue, index) => cue.startMs !== cues[index - 1]?.startMs),
  );
}
