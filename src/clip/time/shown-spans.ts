import type { FootageBySource } from '../footage.ts';
import { sourceFrameAt, type Span, type Timeline } from './timeline.ts';

/** The spans of the picture. An audio-only segment freezes the previous frame, or the next if it is first. */
export function shownSpans({ spans }: Timeline, footage: FootageBySource): Span[] {
  const isSeen = ({ source }: Span): boolean => footage[source]!.kind !== 'sound';
  const first = spans.find(isSeen);
  if (!first) return spans;
  let held = { ...first, speed: 0 };
  return spans.map((span) => {
    if (!isSeen(span)) return { ...held, from: span.from, to: span.to, tail: span.tail };
    held = { ...span, speed: 0, sourceFrame: sourceFrameAt(span, span.to + span.tail - 1) };
    return span;
  });
}
