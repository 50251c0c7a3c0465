import type { Highlight } from '../highlights/highlight.ts';
import { settleHighlights } from '../highlights/settle-highlights.ts';
import type { JobOptions } from '../job.ts';
import { readLevels } from '../media/decode/read-levels.ts';
import type { SpeechSettings } from '../options/groups/speech.ts';
import type { HighlightSettings } from '../options/highlights-options.ts';
import { widenRanges } from '../speech/sound/ranges.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { hasRoughWords, improveTranscript } from './improve-transcript.ts';
import type { Recording } from './open-recording.ts';

/** Heard round a clip at the least, so that the pause at each cut is measured between accurate words. */
const MARGIN_MS = 2000;

/** Gives clips that were chosen from a first pass their accurate words, and then their cuts and texts from those. */
export async function settleRoughClips(
  recording: Recording,
  chosen: { highlights: Highlight[]; transcript: Transcript },
  { select, speech }: { select: HighlightSettings; speech: SpeechSettings },
  job: JobOptions,
): Promise<typeof chosen> {
  const { media, audioTrack } = recording;
  if (!hasRoughWords(chosen.transcript) || media.audio.length === 0) return chosen;
  const segments = chosen.highlights.flatMap((each) => each.segments);
  const ranges = widenRanges(segments, MARGIN_MS, media.durationMs);
  const transcript = await improveTranscript(recording, chosen.transcript, ranges, speech, job);
  const highlights = await settleHighlights(chosen.highlights, transcript, select, {
    ...job,
    // Choosing has already said what there is to say of the selector's model.
    onWarning: undefined,
    listen: (range) => readLevels(media, range, { audioTrack, signal: job.signal }),
  });
  return { highlights, transcript };
}
