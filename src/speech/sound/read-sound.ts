import type { TimeRange } from '../../text/word.ts';
import { InputError } from '../../errors.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import type { JobOptions } from '../../job.ts';
import { chooseAudioTrack, decodeAudio } from '../../media/decode/decode-audio.ts';
import type { MediaInfo } from '../../media/media-info.ts';

/** The sample rate that Whisper and Silero take. */
export const SAMPLE_RATE = 16_000;
export const SAMPLES_PER_MS = SAMPLE_RATE / 1000;

export type SoundOptions = JobOptions & { audioTrack?: number };

/** Streams a stretch of a recording in mono. */
export function streamSound(
  media: MediaInfo,
  { startMs, endMs }: TimeRange,
  { audioTrack, signal }: SoundOptions,
  onSamples: (samples: Float32Array) => void | Promise<void>,
): Promise<void> {
  const firstSample = Math.round(startMs * SAMPLES_PER_MS);
  const samples = Math.round((endMs - startMs) * SAMPLES_PER_MS);
  const options = { firstSample, samples, sampleRate: SAMPLE_RATE, channels: 1 as const, audioTrack, signal };
  return decodeAudio(media, options, onSamples);
}

/** The sound of these stretches, in order, joined into one. */
export async function readSound(
  media: MediaInfo,
  stretches: TimeRange[],
  options: SoundOptions,
): Promise<Float32Array> {
  const range = { startMs: stretches[0]!.startMs, endMs: stretches.at(-1)!.endMs };
  const sample = (ms: number): number => Math.round((ms - range.startMs) * SAMPLES_PER_MS);
  const spans = stretches.map(({ startMs, endMs }) => [sample(startMs), sample(endMs)] as const);
  const sound = new Float32Array(spans.reduce((sum, [from, to]) => sum + to - from, 0));
  let [read, written] = [0, 0];
  await streamSound(media, range, options, (samples) => {
    for (const [from, to] of spans) {
      const piece = samples.subarray(Math.max(0, from - read), Math.max(0, to - read));
      sound.set(piece, written);
      written += piece.length;
    }
    read += samples.length;
  });
  return sound;
}

/** Identifies the file and its audio track in a cache key. */
export const soundKey = async (media: MediaInfo, { audioTrack }: SoundOptions): Promise<unknown[]> => [
  await fileFingerprint((media.mix ?? media).file),
  chooseAudioTrack(media, audioTrack)?.streamIndex,
  ...[chooseAudioTrack(media, audioTrack)?.fault ?? []].flat(),
];

export function checkHasSound(media: MediaInfo, { audioTrack }: SoundOptions): void {
  if (!chooseAudioTrack(media, audioTrack))
    throw new InputError(`${media.file} has no sound.\nGive a recording with speech in it.`);
}
