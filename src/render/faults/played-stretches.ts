import { frameToMs, sourceRange } from '../../clip/time/timeline.ts';
import { toTrackFrame } from '../../clip/tracks/track-time.ts';
import type { TimeRange } from '../../text/word.ts';
import type { CheckedClip } from '../checked-clip.ts';
import { joinStretches } from './find-losses.ts';

/** What a clip's segments play of each recording and of its other tracks, in that file's own time. */
export function playedStretches({ clip, media, timeline }: CheckedClip): Map<string, TimeRange[]> {
  const { fps, spans } = timeline;
  const played = new Map<string, TimeRange[]>();
  function add(source: string, from: number, to: number): void {
    const { container, durationMs } = media[source]!;
    const [startMs, endMs] = [Math.max(0, frameToMs(from, fps)), Math.min(durationMs, frameToMs(to, fps))];
    if (container !== 'still' && endMs > startMs)
      played.set(source, joinStretches([...(played.get(source) ?? []), { startMs, endMs }], 0));
  }
  for (const span of spans) {
    const { from, to } = sourceRange(span, { from: span.from, to: span.to + span.tail });
    add(span.source, from, to);
    for (const track of span.source === clip.source ? (clip.tracks ?? []) : []) {
      if (track.source !== clip.source)
        add(track.source, toTrackFrame(track, from, fps), toTrackFrame(track, to, fps));
    }
  }
  return played;
}
