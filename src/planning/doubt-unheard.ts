import { addDoubt } from '../clip/doubts.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { joinRanges, totalLength, within } from '../speech/sound/ranges.ts';
import type { TimeRange } from '../text/word.ts';

/** A clip that only grazes such speech is not in doubt. */
const NOTICED_MS = 700;

/** Marks the speech in a captioned clip for which transcribing found no words. */
export function doubtUnheard(clip: ClipProps, unheard: TimeRange[] = []): ClipProps {
  if (!clip.captions) return clip;
  const played = joinRanges(clip.segments.filter(({ source }) => !source));
  return unheard.reduce((marked, stretch) => {
    const parts = within(played, stretch);
    if (totalLength(parts) < NOTICED_MS) return marked;
    const [startMs, endMs] = [parts[0]!.startMs, parts.at(-1)!.endMs];
    return addDoubt(marked, { kind: 'captions', message: 'Speech here has no captions.', startMs, endMs });
  }, clip);
}
