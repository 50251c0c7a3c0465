import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { ffmpeg, fileArg } from '../ffmpeg.ts';
import { ProcessError } from '../run-process.ts';

/** The picture in a recording's tags, as a PNG in the cache. Null if it has none that can be decoded. */
export async function extractCoverArt(file: string, signal?: AbortSignal): Promise<string | null> {
  // "v" is every picture stream, and "V" those that are not cover art.
  const art = ['-i', fileArg(file), '-map', '0:v', '-map', '-0:V?', '-frames:v', '1', '-update', '1'];
  try {
    return await cachedFile(['stills', `${await fileFingerprint(file)}-art.png`], (png) =>
      ffmpeg([...art, fileArg(png)], { signal }),
    );
  } catch (error) {
    if (error instanceof ProcessError) return null;
    throw error;
  }
}
