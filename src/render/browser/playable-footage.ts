import { existsSync } from 'node:fs';
import type { Footage, FootageBySource } from '../../clip/footage.ts';
import { toFps, type FrameRate } from '../../clip/frame-rate.ts';
import { frameToMs, type FrameRange } from '../../clip/timeline.ts';
import { cacheDir } from '../../files/cache-dir.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { VERSION } from '../../files/package-root.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { isHdr } from '../../media/color-filters.ts';
import { audioFilters, chooseAudioTrack } from '../../media/decode-audio.ts';
import { decodeVideo } from '../../media/decode-video.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import type { CheckedClip } from '../clip-job.ts';
import { AAC_ARGS, BT709_ARGS } from '../encoding.ts';

type Options = { urlOf: (file: string) => string; signal?: AbortSignal };

/** Stretches closer than this share a proxy. */
const MERGE_SECONDS = 5;
const SAMPLE_RATE = 48_000;

/**
 * The clip's footage as a browser can play it, frame for frame as the fast engine sees it: the recording itself
 * where it is plain enough, and otherwise cached proxies of the stretches that the clip uses.
 */
export async function playableFootage(
  checked: CheckedClip,
  { urlOf, signal }: Options,
): Promise<FootageBySource> {
  const { clip, rate, timeline } = checked;
  const playable: FootageBySource = {};
  for (const [source, media] of Object.entries(checked.media)) {
    const audioTrack = source === clip.source ? clip.audioTrack : undefined;
    const used = timeline.spans
      .filter((span) => span.source === source)
      .map(({ sourceFrame, from, to }) => ({ from: sourceFrame, to: sourceFrame + to - from }));
    const ranges = merge(used, MERGE_SECONDS * timeline.fps);
    const pastPicture = ranges.some(({ to }) => frameToMs(to - 1, timeline.fps) >= media.video!.durationMs);

    const files: Footage['files'] = [];
    if (playsAsItIs(media, rate) && !pastPicture && (audioTrack ?? 1) === 1) {
      files.push({ src: urlOf(media.file), firstFrame: 0 });
    } else {
      for (const range of ranges)
        files.push({
          src: urlOf(await makeProxy(media, { range, rate, audioTrack, signal })),
          firstFrame: range.from,
        });
    }
    playable[source] = { ...checked.footage[source]!, files };
  }
  return playable;
}

/** Whether browsers and Remotion's decoder need nothing converted, and guess nothing, to show this recording. */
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

function merge(ranges: FrameRange[], reach: number): FrameRange[] {
  const merged: FrameRange[] = [];
  for (const range of ranges.toSorted((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && range.from - last.to <= reach) last.to = Math.max(last.to, range.to);
    else merged.push({ ...range });
  }
  return merged;
}

/** A near-lossless H.264 copy of a range of source frames, in the cache. */
export async function makeProxy(
  media: MediaInfo,
  {
    range,
    rate,
    audioTrack,
    signal,
  }: { range: FrameRange; rate: FrameRate; audioTrack?: number; signal?: AbortSignal },
): Promise<string> {
  const file = cacheDir(
    'proxies',
    `${fingerprint(VERSION, await fileFingerprint(media.file), range, rate, audioTrack)}.mp4`,
  );
  if (existsSync(file)) return file;

  const frames = range.to - range.from;
  const video = await decodeVideo(media, { rate, firstFrame: range.from, frames, signal });
  const track = chooseAudioTrack(media, audioTrack);
  const samplesIn = (count: number): number => Math.round((count * SAMPLE_RATE) / toFps(rate));
  const sound = {
    firstSample: samplesIn(range.from),
    samples: samplesIn(frames),
    sampleRate: SAMPLE_RATE,
    channels: 2 as const,
  };
  await writeWhole(file, (temporary) =>
    ffmpeg(
      [
        ...[
          ...video.input,
          '-filter_complex',
          `[0:${video.streamIndex}]${video.filters}[picture]`,
          '-map',
          '[picture]',
        ],
        ...(track ? ['-map', `0:${track.streamIndex}`, '-af', audioFilters(media, sound), ...AAC_ARGS] : []),
        ...['-c:v', 'libx264', '-preset', 'ultrafast', '-crf', '12', '-g', '30', ...BT709_ARGS],
        ...[
          '-r',
          `${rate.numerator}/${rate.denominator}`,
          '-map_metadata',
          '-1',
          '-movflags',
          '+faststart',
          fileArg(temporary),
        ],
      ],
      { signal },
    ),
  );
  return file;
}
