import path from 'node:path';
import { checkPlatformLength } from '../clip/schema/check-platform.ts';
import type { TimeRange } from '../text/word.ts';
import type { Edits } from '../editing/open-edits.ts';
import { sourceBounds } from '../editing/source-bounds.ts';
import { withoutRanges } from '../editing/without-ranges.ts';
import { InputError } from '../errors.ts';
import { describeRanges } from '../highlights/describe-ranges.ts';
import type { Highlight } from '../highlights/highlight.ts';
import { findHighlights } from '../highlights/select-highlights.ts';
import { clipId } from '../highlights/wording/clip-id.ts';
import type { Transcript } from '../transcript/transcript.ts';
import type { Recording } from './open-recording.ts';
import { usesModel } from '../options/groups/llm.ts';
import type { PlanSettings } from '../options/plan-options.ts';
import type { Job } from '../options/resolve-options.ts';
import { finishedBounds } from './finished-bounds.ts';
import { makeReel } from './make-reel.ts';
import { END_TOLERANCE_MS } from './ranges/time-ranges.ts';
import { followEarlierClips } from './follow-earlier-clips.ts';
import { listEarlierClips } from './list-earlier-clips.ts';
import { settleRoughClips } from './settle-rough-clips.ts';

/** A summary seldom has more. */
const SUMMARY_JOINS = 5;
const REASONS = {
  cleanup: 'The recording without its pauses and fillers.',
  scenes: 'Its loudest shots, from across the recording.',
};

/**
 * The ranges that the user gave, the recording as the mode cuts it, or else the best moments of the transcript. A
 * transcript with rough words comes back with accurate ones in those moments.
 */
export async function chooseHighlights(
  recording: Recording,
  { transcript, edits }: { transcript?: Transcript; edits: Edits },
  { select, llm, speech }: Pick<PlanSettings, 'select' | 'llm' | 'speech'>,
  job: Job,
): Promise<{ highlights: Highlight[]; transcript?: Transcript }> {
  const { media, name, audioTrack } = recording;
  const { durationMs } = media;
  const { mode } = select;
  const ranges = select.range?.map((range) => withinRecording(range, recording)) ?? [];
  if (mode === 'cleanup' || mode === 'scenes') {
    const highlights: Highlight[] = [];
    const title = path.parse(media.file).name;
    for (const [index, range] of (ranges.length > 0
      ? ranges
      : [{ startMs: 0, endMs: durationMs }]
    ).entries()) {
      const parts = withoutRanges(range, select.exclude ?? []);
      if (parts.length === 0)
        throw new InputError(`All of ${nameOf(range)} is excluded.\nExclude less of it.`);
      // The text model is for the title and the hook, which these modes do not use.
      const words = mode === 'cleanup' ? transcript : undefined;
      const [described] = await describeRanges(words, [range], { ...job, textModel: false });
      highlights.push({
        ...described!,
        id: clipId(index, `${title} ${mode}`),
        title,
        hook: '',
        reason: REASONS[mode],
        segments: mode === 'scenes' ? await makeReel(recording, parts, edits, select, job) : parts,
      });
    }
    return { highlights, transcript };
  }
  if (ranges.length > 0) {
    for (const range of ranges) {
      const seconds = (range.endMs - range.startMs) / 1000 / edits.speed;
      checkPlatformLength(select.platform, seconds, `The range ${nameOf(range)}`);
    }
    const described = await describeRanges(transcript, ranges, job);
    if (!usesModel(llm)) return { highlights: described, transcript };
    const { wordRanges } = await import('../highlights/model/word-ranges.ts');
    return { highlights: await wordRanges(described, transcript, llm, job), transcript };
  }

  const joins = mode === 'summary' ? SUMMARY_JOINS : Number(select.coldOpen ?? false);
  const bounds = sourceBounds(finishedBounds(select), edits, joins);
  const earlier = select.more ? (await listEarlierClips(recording.out, recording.mark)).clips : [];
  const ours = earlier.filter(({ isOurs }) => isOurs);
  const made = ours.map(({ segments }) => segments);
  const settings = {
    ...select,
    ...llm,
    ...bounds,
    exclude: [...(select.exclude ?? []), ...made.flat()],
    made,
    mode,
    media: (media.mix ?? media).file,
    audioTrack: media.mix ? undefined : audioTrack,
    durationMs,
  };
  const highlights = await findHighlights(transcript!, settings, job);
  if (highlights.length === 0 && !llm.promptOut) {
    throw new InputError(
      `No ${made.length > 0 ? 'further ' : ''}clip could be chosen from ${name}.\nLower options.min, loosen the other limits, or give options.range.`,
      { code: 'nothing_found' },
    );
  }
  const chosen = { highlights, transcript: transcript! };
  const settled = await settleRoughClips(recording, chosen, { select: settings, speech }, job);
  return ours.length > 0 ? { ...settled, highlights: followEarlierClips(settled.highlights, ours) } : settled;
}

const nameOf = ({ startMs, endMs }: TimeRange): string => `${startMs / 1000}-${endMs / 1000}`;

function withinRecording(range: TimeRange, { media: { durationMs }, name }: Recording): TimeRange {
  if (range.startMs >= durationMs || range.endMs > durationMs + END_TOLERANCE_MS) {
    throw new InputError(
      `The range ${nameOf(range)} ends past ${name}, which is ${durationMs / 1000} s long.\nShorten it, or check that this is the right file.`,
    );
  }
  return { startMs: range.startMs, endMs: Math.min(range.endMs, durationMs) };
}
