import type { Aspect } from '../../clip/geometry/aspect.ts';
import { clipForAspect } from '../../clip/schema/clip-for-aspect.ts';
import type { ClipProps, Keyframe, Speaker } from '../../clip/schema/plan-schema.ts';
import { withoutRanges } from '../../editing/without-ranges.ts';
import { overlap } from '../../speech/sound/ranges.ts';
import type { TimeRange } from '../../text/word.ts';
import { inForceAt, matchFaces } from './match-faces.ts';
import { isSameData } from './same-data.ts';
import { ownSegments } from './script.ts';
import { isUnframed, unframedRanges } from './unframed.ts';
import { SHORTEST_SHOT_MS } from './without-flashes.ts';

const inOrder = (track: Keyframe[] = []): Keyframe[] => track.toSorted((a, b) => a.atMs - b.atMs);

/** Adds the keyframes that `fresh` has in one stretch. Every old keyframe stays, and so does all outside the stretch. */
function splice(
  old: Keyframe[],
  fresh: Keyframe[],
  { startMs, endMs }: TimeRange,
  played: TimeRange[],
): Keyframe[] {
  const opening = inForceAt(fresh, startMs + SHORTEST_SHOT_MS);
  if (!opening) return old;
  const held = inForceAt(old, startMs);
  const goesOn =
    played.some((range) => range.startMs < startMs && startMs <= range.endMs) &&
    opening.atMs < startMs - SHORTEST_SHOT_MS &&
    (held?.speaker === undefined || held.speaker === opening.speaker);
  const candidates = [
    ...(goesOn ? [] : [{ ...opening, atMs: startMs, transition: 'cut' as const }]),
    ...fresh.filter(({ atMs }) => atMs > startMs + SHORTEST_SHOT_MS && atMs < endMs - SHORTEST_SHOT_MS),
  ];
  const added: Keyframe[] = [];
  for (const key of candidates) {
    const last = old.findLast(({ atMs }) => atMs <= key.atMs);
    const isAimedByHand = last && last.speaker === undefined && last.atMs >= (added.at(-1)?.atMs ?? 0);
    const isCrowded = old.some(({ atMs }) => atMs >= startMs && Math.abs(atMs - key.atMs) < SHORTEST_SHOT_MS);
    if (!isCrowded && !(isAimedByHand && (key.transition ?? 'cut') !== 'cut')) added.push(key);
  }
  const resumed = inForceAt(old, endMs);
  const resumes =
    resumed &&
    added.length > 0 &&
    played.some((range) => range.endMs > endMs) &&
    (resumed.atMs > endMs || resumed.atMs < added.at(-1)!.atMs);
  return inOrder([
    ...old,
    ...added,
    ...(resumes ? [{ ...resumed, atMs: endMs, transition: 'cut' as const }] : []),
  ]);
}

/** A face that a voice already has may have been chosen by hand, and stays. */
function joinSpeakers(old: Speaker[] = [], fresh: Speaker[] = []): Speaker[] | undefined {
  const joined = new Map(old.map((speaker) => [speaker.id, speaker]));
  for (const speaker of fresh) {
    const isTaken = old.some(({ face }) => face !== undefined && face === speaker.face);
    const known = joined.get(speaker.id);
    if (!known?.face) joined.set(speaker.id, { ...known, ...(isTaken ? { id: speaker.id } : speaker) });
  }
  return joined.size > 0 ? [...joined.values()] : undefined;
}

/** Gives a clip's unframed stretches the camera of `framed`, if that has played them all. */
export function spliceFraming(clip: ClipProps, result: ClipProps): ClipProps {
  if (!clip.doubts?.some(isUnframed)) return clip;
  const ranges = unframedRanges(clip);
  if (ranges.some((range) => withoutRanges(range, ownSegments(result)).length > 0)) return clip;

  const framed = matchFaces(result, clip);
  const cropFor = (old?: Keyframe[], fresh?: Keyframe[]): Keyframe[] | undefined =>
    old?.length
      ? ranges.reduce((track, range) => splice(track, inOrder(fresh), range, ownSegments(clip)), inOrder(old))
      : fresh;
  const crop = cropFor(clip.crop, framed.crop);
  const looks = (Object.keys({ ...clip.aspects, ...framed.aspects }) as Aspect[]).flatMap((aspect) => {
    const own = cropFor(clipForAspect(clip, aspect).crop, clipForAspect(framed, aspect).crop);
    const isOwn = clip.aspects?.[aspect]?.crop ?? (framed.aspects?.[aspect]?.crop && !isSameData(own, crop));
    return isOwn ? [[aspect, { ...clip.aspects?.[aspect], crop: own }]] : [];
  });
  const withNew = <Item extends Partial<TimeRange>>(
    old: Item[] = [],
    fresh: Item[] = [],
  ): Item[] | undefined => {
    const isNew = (item: Item): boolean =>
      ranges.some(
        (range) => overlap(range, { startMs: item.startMs ?? 0, endMs: item.endMs ?? Infinity }) > 0,
      ) && !old.some((other) => isSameData(other, item));
    const items = [...old, ...fresh.filter(isNew)];
    return items.length > 0 ? items : undefined;
  };
  return {
    ...clip,
    crop,
    ...(looks.length > 0 && { aspects: { ...clip.aspects, ...Object.fromEntries(looks) } }),
    speakers: joinSpeakers(clip.speakers, framed.speakers),
    areas: withNew(clip.areas, framed.areas),
    doubts: withNew(
      clip.doubts.filter((doubt) => !isUnframed(doubt)),
      framed.doubts,
    ),
  };
}
