import { InputError } from '../../errors.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { chooseAudioTrack } from '../../media/decode/decode-audio.ts';
import { ffmpeg } from '../../media/ffmpeg.ts';
import type { MediaInfo } from '../../media/media-info.ts';

type Sample = { startMs: number; lengthMs: number; audioTrack?: number };

/** A few seconds of any recording's sound, as a cached file that a browser plays. */
export async function cutVoice(media: MediaInfo, sample: Sample): Promise<string> {
  const sound = chooseAudioTrack(media, sample.audioTrack);
  if (!sound) throw new InputError(`${media.file} has no sound.`);
  const stretch = ['-ss', String(sample.startMs / 1000), '-t', String(sample.lengthMs / 1000)];
  const output = ['-map', `0:${sound.streamIndex}`, '-ac', '1', '-ar', '24000'];
  const name = `${fingerprint(await fileFingerprint(media.file), sample)}.wav`;
  return cachedFile(['proxies', name], (temporary) =>
    ffmpeg([...stretch, '-i', media.file, ...output, temporary]),
  );
}
