import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { ffmpeg, fileArg } from '../ffmpeg.ts';
import type { MediaInfo } from '../media-info.ts';

/**
 * A copy in the cache of a transport or program stream whose time stamps jump, in which they run on. ffmpeg closes
 * the jumps as it reads such a stream from its start, but cannot seek in it. Nothing is encoded again.
 */
export async function continuousCopy(
  { file, container }: Pick<MediaInfo, 'file' | 'container'>,
  signal?: AbortSignal,
): Promise<string> {
  const name = `${await fileFingerprint(file)}.${container === 'mpeg' ? 'vob' : 'ts'}`;
  const streams = ['-map', '0:V?', '-map', '0:a?', '-c', 'copy'];
  return cachedFile(['proxies', name], (copy) =>
    ffmpeg(['-fflags', '+genpts', '-i', fileArg(file), ...streams, fileArg(copy)], { signal }),
  );
}

/** The file that a recording's stream indexes and time stamps refer to. */
export const decodedFile = async (media: MediaInfo, signal?: AbortSignal): Promise<string> =>
  media.isJoined ? continuousCopy(media, signal) : media.file;
