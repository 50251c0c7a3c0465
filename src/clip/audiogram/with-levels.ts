import type { FootageBySource } from '../footage.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { buildTimeline, sourceRange } from '../time/timeline.ts';
import { audiogramSpans } from './audiogram-spans.ts';
import type { ReadSamples } from './measure-levels.ts';

/** The footage with the levels that the clip's audiogram draws, wherever it lacks them. */
export async function withLevels(
  clip: ClipProps,
  footage: FootageBySource,
  readerOf: (source: string) => ReadSamples,
): Promise<FootageBySource> {
  const timeline = buildTimeline(clip, footage[clip.source]!.fps);
  const spans = clip.audiogram?.visual === 'none' ? [] : audiogramSpans(clip, timeline, footage);
  const measured = { ...footage };
  for (const source of new Set(spans.map((span) => span.source))) {
    if (footage[source]!.levels) continue;
    const { measureLevels } = await import('./measure-levels.ts');
    const ranges = spans.filter((span) => span.source === source).map((span) => sourceRange(span));
    measured[source] = {
      ...footage[source]!,
      levels: await measureLevels(ranges, timeline.fps, readerOf(source)),
    };
  }
  return measured;
}
