import { fileArg } from '../ffmpeg.ts';
import type { MediaInfo } from '../media-info.ts';
import { decodedFile } from '../probe/continuous-copy.ts';
import { isUnindexed } from '../probe/is-unindexed.ts';
import { readPackets } from '../probe/read-packets.ts';

/**
 * How early to seek, to cover reordered frames, the deinterlacer's previous frame and the audio decoder's pre-roll.
 */
export const PREROLL_SECONDS = 0.3;

/**
 * ffmpeg arguments that open a recording at or before a moment of source time. They keep the file's own time
 * stamps, so the filters of `decodeVideo` and `withSound` can cut exactly wherever the seek landed.
 */
export async function openInput(media: MediaInfo, startMs: number, signal?: AbortSignal): Promise<string[]> {
  const file = await decodedFile(media, signal);
  const wanted = media.originSeconds + startMs / 1000 - PREROLL_SECONDS;
  // Where frames are far apart, a seek by decoding time can land after the frame that is still on show.
  const mayMiss = isUnindexed(media.container) || media.video?.constantRate === false;
  const target = mayMiss ? await keyframeBefore({ ...media, file }, wanted, signal) : wanted;
  const seek =
    target > media.originSeconds
      ? ['-seek_timestamp', '1', '-noaccurate_seek', '-ss', target.toFixed(6)]
      : [];
  return ['-copyts', ...seek, '-i', fileArg(file)];
}

async function keyframeBefore(media: MediaInfo, seconds: number, signal?: AbortSignal): Promise<number> {
  if (!media.video) return seconds;
  for (let reach = 12; seconds - reach > media.originSeconds; reach *= 4) {
    let found = -Infinity;
    await readPackets(media.file, { interval: `${seconds - reach}%${seconds}`, signal }, (packet) => {
      if (
        packet.keyframe &&
        packet.streamIndex === media.video!.streamIndex &&
        packet.startSeconds <= seconds
      ) {
        found = Math.max(found, packet.startSeconds);
      }
    });
    // Sound may be interleaved up to a second away from its picture.
    if (found > -Infinity) return found - 1;
  }
  return -Infinity;
}
