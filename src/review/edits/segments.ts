// Edits of what a clip plays. Each takes the script, from which newly played words get their captions.
import { clamp } from '../../clip/geometry/rect.ts';
import type { ClipProps, Segment } from '../../clip/schema/plan-schema.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import { followCuts } from './follow-cuts.ts';
import { moveItem } from './move-item.ts';
import {
  captionFinder,
  captionsOf,
  ownSegments,
  passageRange,
  segmentFinder,
  type Passage,
} from './script.ts';
import { markNewStretches } from './unframed.ts';
import { withoutFlashes } from './without-flashes.ts';

/** Anything shorter is a flash, not a shot. */
export const SHORTEST_SEGMENT_MS = 100;

/** The clip with other segments, and with its camera and what is placed on it adjusted to them. */
const recut = (clip: ClipProps, segments: Segment[]): ClipProps =>
  followCuts(withoutFlashes({ ...clip, segments }, clip.segments), clip);

/** Captions of words that are cut are left in the plan, so a correction is still there if they come back. */
function withSegments(clip: ClipProps, segments: Segment[], script: Word[]): ClipProps {
  const next = markNewStretches(recut(clip, segments), clip, script);
  const [played, plays] = [segmentFinder(clip), segmentFinder(next)];
  const captions = captionsOf(clip);
  const isCaptioned = captionFinder(clip);
  const added = script.filter((word) => plays(word) && !played(word) && !isCaptioned(word));
  if (added.length === 0 || !clip.captions) return next;
  return { ...next, captions: [...captions, ...added].sort((a, b) => a.startMs - b.startMs) };
}

/** Moves one edge of a segment, within its recording and short of its other edge. */
export function trimSegment(
  clip: ClipProps,
  { index, edge, ms }: { index: number; edge: 'start' | 'end'; ms: number },
  { script, durationMs = Infinity }: { script: Word[]; durationMs?: number },
): ClipProps {
  const segment = clip.segments[index]!;
  const field = edge === 'start' ? 'startMs' : 'endMs';
  const [low, high] =
    edge === 'start'
      ? [0, Math.max(0, segment.endMs - SHORTEST_SEGMENT_MS)]
      : [segment.startMs + SHORTEST_SEGMENT_MS, Math.floor(durationMs)];
  const value = Math.round(clamp(ms, low, high));
  if (value === segment[field]) return clip;
  return withSegments(clip, clip.segments.with(index, { ...segment, [field]: value }), script);
}

/** A segment without a stretch of it. What belongs to its start or its end stays with the piece that has that. */
function without(segment: Segment, { startMs, endMs }: TimeRange): Segment[] {
  if (endMs <= segment.startMs || startMs >= segment.endMs) return [segment];
  const { holdMs, ...head } = segment;
  const { crossfadeMs, ...tail } = segment;
  const hasHead = startMs - segment.startMs >= SHORTEST_SEGMENT_MS;
  const hasTail = segment.endMs - endMs >= SHORTEST_SEGMENT_MS;
  return [
    ...(hasHead ? [{ ...(hasTail ? head : segment), endMs: startMs }] : []),
    ...(hasTail ? [{ ...(hasHead ? tail : segment), startMs: endMs }] : []),
  ];
}

export function splitSegment(clip: ClipProps, index: number, atMs: number): ClipProps {
  const ms = Math.round(atMs);
  const pieces = without(clip.segments[index]!, { startMs: ms, endMs: ms });
  return pieces.length === 2 ? { ...clip, segments: clip.segments.toSpliced(index, 1, ...pieces) } : clip;
}

/** A clip always keeps one segment. */
export const removeSegment = (clip: ClipProps, index: number): ClipProps =>
  clip.segments.length > 1 ? recut(clip, clip.segments.toSpliced(index, 1)) : clip;

export function moveSegment(clip: ClipProps, from: number, to: number): ClipProps {
  const segments = moveItem(clip.segments, from, to);
  return segments === clip.segments ? clip : { ...clip, segments };
}

/** Cuts words out, with the silence that would be left alone at a segment's edge. Never cuts everything. */
export function strikePassage(clip: ClipProps, script: Word[], passage: Passage): ClipProps {
  const cut = passageRange(script, passage);
  const [before, after] = [script[passage.first - 1], script[passage.last + 1]];
  const own = new Set(ownSegments(clip));
  const segments = clip.segments.flatMap((segment) => {
    if (!own.has(segment) || cut.endMs <= segment.startMs || cut.startMs >= segment.endMs) return [segment];
    return without(segment, {
      startMs: !before || before.endMs <= segment.startMs ? segment.startMs : cut.startMs,
      endMs: !after || after.startMs >= segment.endMs ? segment.endMs : cut.endMs,
    });
  });
  const isSame =
    segments.length === clip.segments.length && segments.every((each, at) => each === clip.segments[at]);
  return segments.length === 0 || isSame ? clip : recut(clip, segments);
}

/** Plays a passage too: as part of the segments whose words it adjoins, or else as a segment of its own. */
export function includePassage(
  clip: ClipProps,
  script: Word[],
  passage: Passage,
  durationMs = Infinity,
): ClipProps {
  const range = passageRange(script, passage);
  const reach = {
    startMs: script[passage.first - 1]?.startMs ?? 0,
    endMs: script[passage.last + 1]?.endMs ?? Infinity,
  };
  const own = ownSegments(clip);
  const joined = own.filter(({ startMs, endMs }) => endMs > reach.startMs && startMs < reach.endMs);
  const whole: Segment = {
    ...joined[0],
    ...(joined.at(-1)?.holdMs && { holdMs: joined.at(-1)!.holdMs }),
    startMs: Math.min(range.startMs, ...joined.map(({ startMs }) => startMs)),
    endMs: Math.min(Math.floor(durationMs), Math.max(range.endMs, ...joined.map(({ endMs }) => endMs))),
  };
  if (whole.endMs <= whole.startMs) return clip;
  const next = joined[0] ?? own.find(({ startMs }) => startMs > whole.startMs);
  const index = next ? clip.segments.indexOf(next) : clip.segments.indexOf(own.at(-1)!) + 1;
  const others = clip.segments.filter((segment) => !joined.includes(segment));
  return withSegments(clip, others.toSpliced(index, 0, whole), script);
}

/** Lengthens the clip, from its nearest word, as far as a passage. */
export function extendToPassage(
  clip: ClipProps,
  script: Word[],
  passage: Passage,
  durationMs?: number,
): ClipProps {
  const plays = segmentFinder(clip);
  const before = script.findLastIndex((word, index) => index < passage.first && plays(word));
  const after = script.findIndex((word, index) => index > passage.last && plays(word));
  const isNearerBefore = before >= 0 && (after < 0 || passage.first - before <= after - passage.last);
  const reaching = isNearerBefore ? { first: before + 1 } : after >= 0 && { last: after - 1 };
  return includePassage(clip, script, { ...passage, ...reaching }, durationMs);
}
