// A stretch that is yet to be framed is a doubt in the plan, so that a reload, or a render elsewhere, knows of it.
import { addDoubt, type Doubt } from '../../clip/doubts.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { isHeard } from '../../clip/words/clip-words.ts';
import { withoutRanges } from '../../editing/without-ranges.ts';
import { within } from '../../speech/sound/ranges.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import { joinRanges, ownSegments } from './script.ts';

const UNFRAMED = { kind: 'picture', message: 'The camera has not been set for this part.' } as const;

/** The shot beside it serves a stretch this short, or a longer one in which the same person goes on speaking. */
const SERVED_MS = { any: 400, sameVoice: 1500 };

export const isUnframed = ({ message }: Doubt): boolean => message === UNFRAMED.message;

/** With no range, the whole clip. */
export const markUnframed = (clip: ClipProps, range?: TimeRange): ClipProps =>
  addDoubt(clip, { ...UNFRAMED, ...range });

/** The parts of the recording that the clip plays and that wait to be framed. */
export function unframedRanges(clip: ClipProps): TimeRange[] {
  const marks = clip.doubts?.filter(isUnframed) ?? [];
  return joinRanges(
    marks.flatMap(({ startMs = 0, endMs = Infinity }) => within(ownSegments(clip), { startMs, endMs })),
  );
}

/** Marks what the clip now plays and did not before. A camera that was fixed in one place stays so. */
export function markNewStretches(clip: ClipProps, before: ClipProps, script: Word[]): ClipProps {
  const { crop = [] } = clip;
  if (!crop.some((key) => crop.length > 1 || (key.faces ?? key.speaker ?? key.area ?? key.track)))
    return clip;
  const played = ownSegments(before);
  const isServed = ({ startMs, endMs }: TimeRange): boolean => {
    if (!played.some((segment) => segment.endMs === startMs || segment.startMs === endMs)) return false;
    if (endMs - startMs < SERVED_MS.any) return true;
    if (endMs - startMs >= SERVED_MS.sameVoice) return false;
    const around = { startMs: startMs - SERVED_MS.sameVoice, endMs: endMs + SERVED_MS.sameVoice };
    const voices = new Set(script.filter((word) => isHeard(word, around)).map(({ speaker }) => speaker));
    return voices.size === 1 && !voices.has(undefined);
  };
  return joinRanges(ownSegments(clip).filter((segment) => !segment.crop))
    .flatMap((range) => withoutRanges(range, played))
    .filter((range) => !isServed(range))
    .reduce(markUnframed, clip);
}
