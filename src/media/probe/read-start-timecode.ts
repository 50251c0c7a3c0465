import { ffprobe, fileArg } from '../ffmpeg.ts';
import type { MediaInfo } from '../media-info.ts';

/** The timecode of a recording's first frame in milliseconds, if a camera or an editor gave it one. */
export async function readStartTimecode(media: MediaInfo, signal?: AbortSignal): Promise<number | undefined> {
  const entries = 'format_tags=timecode:stream_tags=timecode';
  const file = fileArg(media.original ?? media.file);
  const { stdout } = await ffprobe(['-show_entries', entries, '-of', 'default', file], { signal });
  const match = /timecode=(\d\d):(\d\d):(\d\d)[:;.](\d+)/i.exec(stdout.toString());
  if (!match) return undefined;
  const [hours, minutes, seconds, frames] = match.slice(1).map(Number) as [number, number, number, number];
  const share = media.video ? frames / Math.round(media.video.sourceFps) : 0;
  return Math.round((hours * 3600 + minutes * 60 + seconds + Math.min(1, share)) * 1000);
}
