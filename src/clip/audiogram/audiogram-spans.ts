import type { FootageBySource } from '../footage.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import type { Span, Timeline } from '../time/timeline.ts';

/** The spans that are shown as an audiogram. An intro or outro with a picture of its own is not among them. */
export function audiogramSpans(clip: ClipProps, { spans }: Timeline, footage: FootageBySource): Span[] {
  const isSound = (source: string): boolean => footage[source]!.kind === 'sound';
  if (!clip.audiogram && !isSound(clip.source)) return [];
  return spans.filter(({ source }) => source === clip.source || isSound(source));
}
