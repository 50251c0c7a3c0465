import type { Highlight } from '../highlights/highlight.ts';
import { clipId } from '../highlights/wording/clip-id.ts';
import type { EarlierClip } from './list-earlier-clips.ts';

/** Numbers new highlights on from a recording's earlier clips: after 01 to 03 comes 04. */
export function followEarlierClips(highlights: Highlight[], earlier: EarlierClip[]): Highlight[] {
  const last = earlier.reduce((most, { id }) => Math.max(most, Number(/^(\d{1,4})-/.exec(id)?.[1] ?? 0)), 0);
  return highlights.map((highlight, at) => ({ ...highlight, id: clipId(last + at, highlight.title) }));
}
