import { clipWords } from '../clip/words/clip-words.ts';
import { sourceRange, type FrameRange } from '../clip/time/timeline.ts';
import type { CheckedClip } from '../render/checked-clip.ts';
import { toFps } from '../clip/time/frame-rate.ts';
import type { Assets } from './describe-assets.ts';
import type { Asset } from './sequence.ts';

/** A stretch of a recording that a clip plays, in frames at the recording's own rate. */
export type Passage = FrameRange & { clipId: string; title: string; text: string };

/** A recording, with where its clips come from, in order of time. */
export type MarkedRecording = { asset: Asset; durationMs: number; passages: Passage[] };

/** The clips' own recordings, each once. An intro, a loop's repeats and a held frame are not passages. */
export function listPassages(clips: { checked: CheckedClip; assets: Assets }[]): MarkedRecording[] {
  const recordings = new Map<string, MarkedRecording>();
  for (const { checked, assets } of clips) {
    const { clip, timeline, media } = checked;
    const asset = assets.get(clip.source)!;
    if (asset.kind === 'still') continue;
    const recording = recordings.get(asset.file) ?? {
      asset,
      durationMs: media[clip.source]!.durationMs,
      passages: [],
    };
    recordings.set(asset.file, recording);
    const own = (frame: number): number =>
      Math.round(frame * (toFps(recording.asset.timecode.rate) / timeline.fps));

    const played = clipWords(clip, timeline);
    for (const [index, { span, words }] of played.entries()) {
      if (span.source !== clip.source || span.segment === played[index - 1]?.span.segment) continue;
      const { from, to } = sourceRange(span, { from: span.from, to: span.to + span.tail });
      const text = words.map((word) => word.text).join('');
      recording.passages.push({
        from: own(from),
        to: own(to),
        clipId: clip.id,
        title: clip.title?.trim() || clip.id,
        text,
      });
    }
  }
  for (const { passages } of recordings.values()) passages.sort((a, b) => a.from - b.from);
  return [...recordings.values()];
}
