import { ffmpeg } from '../ffmpeg.ts';
import type { MediaInfo } from '../media-info.ts';
import { chooseAudioTrack } from '../sound/choose-audio-track.ts';
import { withSound, type SoundRequest } from './with-sound.ts';

export { chooseAudioTrack };

/**
 * Streams exactly these samples to `onSamples`, interleaved, in step with the picture. Where the recording has no
 * sound (it starts late, ends early or is absent) they are silence.
 */
export async function decodeAudio(
  media: MediaInfo,
  request: SoundRequest,
  onSamples: (samples: Float32Array) => void | Promise<void>,
): Promise<void> {
  if (media.mix) return decodeAudio(media.mix, { ...request, audioTrack: undefined }, onSamples);
  const { samples, sampleRate, channels, audioTrack, signal } = request;
  let given = 0;
  if (chooseAudioTrack(media, audioTrack)) {
    await withSound(async (open) => {
      const { input, streamIndex, filters } = await open(media, request);
      await ffmpeg([...input, '-map', `0:${streamIndex}`, '-af', filters, '-f', 'f32le', 'pipe:1'], {
        signal,
        async read(stdout) {
          let rest: Buffer = Buffer.alloc(0);
          let read = 0;
          for await (const chunk of stdout) {
            const bytes = Buffer.concat([rest, chunk]);
            const whole = bytes.length - (bytes.length % (4 * channels));
            rest = bytes.subarray(whole);
            // A second run passes over what the first has given.
            const fresh = bytes.subarray(Math.min(whole, 4 * (given - read)), whole);
            read += whole / 4;
            given += fresh.length / 4;
            if (fresh.length > 0) await onSamples(new Float32Array(new Uint8Array(fresh).buffer));
          }
        },
      });
    });
  }
  const block = sampleRate * channels;
  for (let missing = samples * channels - given; missing > 0; missing -= block) {
    await onSamples(new Float32Array(Math.min(missing, block)));
  }
}
