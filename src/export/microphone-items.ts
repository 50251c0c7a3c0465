import { frameToMs, sourceFrameAt, sourceRange } from '../clip/time/timeline.ts';
import { trackGainDb } from '../clip/tracks/track-gain.ts';
import { toTrackFrame } from '../clip/tracks/track-time.ts';
import { clipMicrophones } from '../render/audio/mix-tracks.ts';
import type { CheckedClip } from '../render/checked-clip.ts';
import { joinRanges } from '../speech/sound/ranges.ts';
import { round, runsOf } from '../numbers/statistics.ts';
import { talkedMs } from '../tracks/microphones/label-by-microphone.ts';
import { gateMicrophones } from '../tracks/microphones/listen-for-talk.ts';
import type { GatedMicrophone } from '../tracks/microphones/microphone.ts';
import { withContext } from '../tracks/microphones/with-context.ts';
import type { Assets } from './describe-assets.ts';
import { channelsOf, itemOf } from './item-of.ts';
import type { Item } from './sequence.ts';

/** A track of items for each microphone. Each is cut out where the mix closes it, so the timeline has no echo. */
export async function microphoneItems(
  checked: CheckedClip,
  assets: Assets,
  signal?: AbortSignal,
): Promise<Item[][]> {
  const { clip, timeline } = checked;
  const { fps } = timeline;
  const microphones = clip.muted ? [] : clipMicrophones(checked);
  const spans = timeline.spans.filter(({ source, speed }) => source === clip.source && speed > 0);
  const played = spans
    .map((span) => sourceRange(span))
    .map(({ from, to }) => withContext({ startMs: frameToMs(from, fps), endMs: frameToMs(to, fps) }));
  const gates: GatedMicrophone[][] = [];
  for (const range of joinRanges(played)) gates.push(await gateMicrophones(microphones, range, { signal }));

  return microphones.map(({ track, media, audioTrack }, index) => {
    const asset = assets.get(track.source)!;
    const open = gates.flatMap((gated) => gated[index]!.open);
    /** How far the file's count of frames is ahead of the source's, or null where it is not heard. */
    const shiftAt = (sourceFrame: number): number | null => {
      const own = toTrackFrame(track, sourceFrame, fps);
      const times = { startMs: frameToMs(sourceFrame, fps), endMs: frameToMs(sourceFrame + 1, fps) };
      return own >= 0 && own < asset.durationInFrames && talkedMs(open, times) > 0 ? own - sourceFrame : null;
    };
    const sound = { channels: channelsOf(media, audioTrack), gainDb: round(trackGainDb(track), 1) };
    return spans.flatMap((span) => {
      const shifts = Array.from({ length: span.to - span.from }, (_, at) =>
        shiftAt(sourceFrameAt(span, span.from + at)),
      );
      return runsOf(shifts).flatMap(({ value: shift, from, to }) => {
        if (shift === null) return [];
        const range = { from: span.from + from, to: span.from + to };
        return itemOf(asset, range, {
          ...sound,
          sourceFrame: sourceFrameAt(span, range.from) + shift,
          speed: span.speed,
        });
      });
    });
  });
}
