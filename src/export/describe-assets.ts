import path from 'node:path';
import { toFps, type FrameRate } from '../clip/time/frame-rate.ts';
import type { Size } from '../clip/geometry/rect.ts';
import { nearestFrame, sourceRange } from '../clip/time/timeline.ts';
import { ffprobe, fileArg } from '../media/ffmpeg.ts';
import type { MediaInfo, VideoInfo } from '../media/media-info.ts';
import type { CheckedClip } from '../render/checked-clip.ts';
import { exactFps } from '../transcript/clock.ts';
import type { Asset } from './sequence.ts';
import { canDropFrames, readTimecode } from './timecode.ts';

type Options = { dropFrame?: boolean; signal?: AbortSignal };

/** By the `source` that the clip gives. */
export type Assets = Map<string, Asset>;

/** Formats want a length for a still, and editors let it be stretched that far. */
const STILL_MS = 12 * 3_600_000;

/** `dropFrame` is how to count a file that has no timecode of its own. */
export async function describeAssets(
  { media, footage, rate, timeline }: CheckedClip,
  options: Options,
): Promise<Assets> {
  const assets: Assets = new Map();
  for (const [source, info] of Object.entries(media)) {
    const { width, height, isUnseen, kind = isUnseen ? 'sound' : 'video' } = footage[source]!;
    if (kind === 'font') continue;
    const file = info.original ?? info.file;
    const own = kind === 'video' ? ownRate(info.video!) : rate;
    const stated = kind === 'video' ? readTimecode(await timecodeTag(info, options), own) : undefined;
    const timecode = stated ?? {
      rate: own,
      dropFrame: canDropFrames(own) && (options.dropFrame ?? true),
      frame: 0,
    };
    // A segment may end a few frames past the file, and editors refuse an item that outlasts its source.
    const played = timeline.spans.reduce(
      (last, span) => (span.source === source ? Math.max(last, sourceRange(span).to) : last),
      0,
    );
    assets.set(source, {
      kind,
      file,
      name: path.basename(file),
      ...(kind === 'still' ? await imageSize(file) : { width, height }),
      timecode,
      origin: Math.ceil(timecode.frame * (toFps(rate) / toFps(own))),
      durationInFrames: Math.max(
        played,
        nearestFrame(kind === 'still' ? STILL_MS : info.durationMs, toFps(rate)),
      ),
      channelCount: info.audio.reduce((sum, { channels }) => sum + channels, 0),
    });
  }
  return assets;
}

/** A clip of a 15 or 120 fps recording runs at 30, but an editor must be told the recording's real rate. */
export function ownRate({ rate, sourceFps, constantRate }: VideoInfo): FrameRate {
  if (!constantRate || Math.abs(sourceFps - toFps(rate)) < 1) return rate;
  const whole = Math.max(1, Math.round(sourceFps));
  return exactFps(sourceFps) === (whole * 1000) / 1001
    ? { numerator: whole * 1000, denominator: 1001 }
    : { numerator: whole, denominator: 1 };
}

/** Cameras put it on the picture, on a track of its own or on the container. */
export async function timecodeTag({ file }: MediaInfo, { signal }: Options): Promise<string> {
  const entries = ['-show_entries', 'stream_tags=timecode:format_tags=timecode'];
  const { stdout } = await ffprobe([...entries, '-of', 'default=nw=1:nk=1', fileArg(file)], { signal });
  return stdout.toString().split(/\s/, 1)[0]!;
}

async function imageSize(file: string): Promise<Size> {
  const { default: sharp } = await import('sharp');
  return (await sharp(file).metadata()).autoOrient;
}
