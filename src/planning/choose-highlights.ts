import path from 'node:path';
import { checkPlatformLength } from '../clip/schema/check-platform.ts';
import type { TimeRange } from '../text/word.ts';
import type { Edits } from '../editing/open-edits.ts';
import { sourceBounds } from '../editing/source-bounds.ts';
import { withoutRanges } from '../editing/without-ranges.ts';
import { InputError } from '../errors.ts';
import { describeRange } from '../highlights/describe-range.ts';
import type { Highlight } from '../highlights/highlight.ts';
import { selectHighlights } from '../highlights/select-highlights.ts';
import { clipId } from '../highlights/wording/clip-id.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { finishedBounds } from './finished-bounds.ts';
import { makeReel } from './make-reel.ts';
import type { PlanOptions } from './plan-options.ts';

/** People round the length of a recording up when they type it. */
const END_TOLERANCE_MS = 500;
/** A summary seldom has more. */
const SUMMARY_JOINS = 5;
const REASONS = {
  cleanup: 'The recording without its pauses and fillers.',
  scenes: 'Its loudest shots, from across the recording.',
};

/** The ranges that the user gave, the recording as the mode cuts it, or else the best moments of the transcript. */
export async function chooseHighlights(
  media: MediaInfo,
  transcript: Transcript | undefined,
  options: PlanOptions & JobOptions & { edits: Edits },
): Promise<Highlight[]> {
  const { durationMs } = media;
  const { mode, edits } = options;
  const ranges = options.range?.map((range) => withinRecording(range, media, options)) ?? [];
  if (mode === 'cleanup' || mode === 'scenes') {
    const highlights: Highlight[] = [];
    const title = path.parse(media.file).name;
    for (const [index, range] of (ranges.length > 0
      ? ranges
      : [{ startMs: 0, endMs: durationMs }]
    ).entries()) {
      const parts = withoutRanges(range, options.exclude ?? []);
      if (parts.length === 0)
        throw new InputError(`All of ${nameOf(range)} is excluded.\nExclude less of it.`);
      highlights.push({
        ...describeRange(mode === 'cleanup' ? transcript : undefined, range, index),
        id: clipId(index, `${title} ${mode}`),
        title,
        hook: '',
        reason: REASONS[mode],
        segments: mode === 'scenes' ? await makeReel(media, parts, options) : parts,
      });
    }
    return highlights;
  }
  if (ranges.length > 0) {
    return ranges.map((range, index) => {
      const seconds = (range.endMs - range.startMs) / 1000 / edits.speed;
      checkPlatformLength(options.platform, seconds, `The range ${nameOf(range)}`);
      return describeRange(transcript, range, index);
    });
  }

  const joins = mode === 'summary' ? SUMMARY_JOINS : Number(options.coldOpen ?? false);
  const highlights = await selectHighlights(transcript!, {
    ...options,
    ...sourceBounds(finishedBounds(options), edits, joins),
    mode,
    media: media.file,
    durationMs,
  });
  if (highlights.length === 0) {
    throw new InputError(
      `No clip could be chosen from ${options.media}.\nLower options.min, loosen the other limits, or give options.range.`,
      { code: 'nothing_found' },
    );
  }
  return highlights;
}

const nameOf = ({ startMs, endMs }: TimeRange): string => `${startMs / 1000}-${endMs / 1000}`;

function withinRecording(range: TimeRange, { durationMs }: MediaInfo, { media }: PlanOptions): TimeRange {
  if (range.startMs >= durationMs || range.endMs > durationMs + END_TOLERANCE_MS) {
    throw new InputError(
      `The range ${nameOf(range)} ends past ${media}, which is ${durationMs / 1000} s long.\nShorten it, or check that this is the right file.`,
    );
  }
  return { startMs: range.startMs, endMs: Math.min(range.endMs, durationMs) };
}
