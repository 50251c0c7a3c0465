import { ASPECTS, type Aspect } from '../../clip/geometry/aspect.ts';
import type { Footage, FootageBySource } from '../../clip/footage.ts';
import { toFps, type FrameRate } from '../../clip/time/frame-rate.ts';
import { mergeRanges } from '../../clip/time/merge-ranges.ts';
import { placeSounds } from '../../clip/sound/place-sounds.ts';
import { buildScene } from '../../clip/scene.ts';
import { frameToMs, nearestFrame, sourceRange, type Take } from '../../clip/time/timeline.ts';
import { isHdr } from '../../media/decode/color-filters.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { playsUnaided } from '../../media/plays-unaided.ts';
import type { CheckedClip } from '../checked-clip.ts';
import { makeProxy } from './make-proxy.ts';
import { toTrackFrame } from '../../clip/tracks/track-time.ts';
import { camerasOf, isOfRecording } from '../../clip/tracks/tracks-of.ts';

type Options = { urlOf: (file: string) => string; signal?: AbortSignal };

/** Stretches closer than this share a proxy. */
const MERGE_SECONDS = 5;
const PLAYABLE_SOUND = /^(aac|mp3|flac|opus|vorbis|pcm_(s16|s24|f32)le)$/;

/**
 * The clip's footage as a browser can play it, frame for frame as the fast engine sees it: the recording itself
 * where it is plain enough, and otherwise cached proxies of the stretches that the clip uses.
 */
export async function playableFootage(
  checked: CheckedClip,
  { urlOf, signal }: Options,
): Promise<FootageBySource> {
  const { clip, rate, timeline } = checked;
  const playable = withStills(checked, urlOf);
  const takes = takesOf(checked);
  for (const [source, media] of Object.entries(checked.media)) {
    if (media.container === 'still') continue;
    const audioTrack = source === clip.source ? clip.audioTrack : undefined;
    const lut = isOfRecording(clip, source) && media.video ? checked.lut : undefined;
    const used = takes.filter((take) => take.source === source).map((take) => sourceRange(take));
    const ranges = mergeRanges(used, MERGE_SECONDS * timeline.fps);
    const pastPicture = ranges.some(
      ({ to }) => frameToMs(to - 1, timeline.fps) >= (media.video?.durationMs ?? Infinity),
    );
    const isPlain = media.video
      ? playsAsItIs(media, rate)
      : media.audio.every(({ codec }) => PLAYABLE_SOUND.test(codec));

    const files: Footage['files'] = [];
    if (isPlain && !pastPicture && !lut && playsUnaided(media, audioTrack)) {
      files.push({ src: urlOf(media.file), firstFrame: 0 });
    } else {
      for (const range of ranges) {
        const proxy = await makeProxy(media, { range, rate, audioTrack, lut, signal });
        files.push({ src: urlOf(proxy), firstFrame: range.from });
      }
    }
    playable[source] = { ...checked.footage[source]!, files };
  }
  return playable;
}

/** The clip's footage with addresses for its images and fonts alone, which is all that sprites need. */
export function withStills(
  { footage, media, fonts = {}, timeline }: CheckedClip,
  urlOf: Options['urlOf'],
): FootageBySource {
  const served = (file: string): Footage['files'] => [{ src: urlOf(file), firstFrame: 0 }];
  return Object.fromEntries([
    ...Object.entries(footage).map(([source, each]) => [
      source,
      each.kind === 'still' ? { ...each, files: served(media[source]!.file) } : each,
    ]),
    ...Object.entries(fonts).map(([name, { file }]) => [
      name,
      { kind: 'font', width: 0, height: 0, fps: timeline.fps, files: served(file) },
    ]),
  ]);
}

/** Every range of every file that the clip plays, in any aspect. */
function takesOf({ clip, footage, timeline }: CheckedClip): Take[] {
  const aspects = new Set([...ASPECTS, ...(Object.keys(clip.aspects ?? {}) as Aspect[])]);
  const scenes = [...aspects].map((aspect) => buildScene(clip, aspect, footage));
  const reels = scenes.flatMap(({ inserts, matte }) => [...inserts, ...(matte ? [matte] : [])]);
  const sounds = placeSounds(clip, timeline).map((sound) => ({
    ...sound,
    sourceFrame: nearestFrame(sound.startMs, timeline.fps),
    speed: 1,
  }));
  const cameras = timeline.spans
    .filter(({ source }) => source === clip.source)
    .flatMap((span) =>
      camerasOf(clip, footage)
        .slice(footage[clip.source]!.isUnseen ? 0 : 1)
        .flatMap((track) => {
          const { from, to } = sourceRange(span, { from: span.from, to: span.to + span.tail });
          // A slow clock falls behind within the span, and the browser counts from the span's start.
          const slip = Math.ceil(((to - from) * Math.abs(track.driftPpm ?? 0)) / 1e6);
          const first = Math.max(0, toTrackFrame(track, from, timeline.fps) - slip);
          const frames = toTrackFrame(track, to, timeline.fps) - first + 1;
          return frames > 0
            ? { source: track.source, sourceFrame: first, speed: 1, from: 0, to: frames }
            : [];
        }),
    );
  return [...timeline.spans, ...cameras, ...reels.flatMap(({ takes }) => takes), ...sounds];
}

/** Whether browsers and Remotion's decoder show this recording correctly without a proxy. */
export function playsAsItIs({ container, originSeconds, video, audio }: MediaInfo, rate: FrameRate): boolean {
  return (
    video !== null &&
    container.includes('mp4') &&
    originSeconds === 0 &&
    video.codec === 'h264' &&
    video.pixelFormat === 'yuv420p' &&
    video.color.tagged &&
    video.color.matrix === 'bt709' &&
    !(isHdr(video) || video.color.fullRange || video.rotated || video.interlaced || video.needsScaling) &&
    video.constantRate &&
    Math.abs(video.sourceFps - toFps(rate)) < 0.005 &&
    audio.every(({ codec }) => codec === 'aac' || codec === 'mp3')
  );
}
