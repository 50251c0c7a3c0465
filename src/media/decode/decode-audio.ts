import { InputError } from '../../errors.ts';
import { ffmpeg } from '../ffmpeg.ts';
import type { AudioInfo, MediaInfo } from '../media-info.ts';
import { openInput } from './open-input.ts';
import { denoiseFilters, tempoFilters } from './sound-filters.ts';

export type DecodeAudioOptions = {
  /** Source time, counted in samples at `sampleRate`. */
  firstSample: number;
  samples: number;
  sampleRate: number;
  channels: 1 | 2;
  /** Counted from 1. By default, the track that a player would choose. */
  audioTrack?: number;
  /** With the pitch kept. `samples` is then the length of the result. */
  speed?: number;
  denoise?: boolean;
  signal?: AbortSignal;
};

/** A gap in the sound's time stamps longer than this is filled with silence, which keeps it in sync. */
const MAX_DRIFT_SECONDS = 0.008;

/** The chosen sound track, or null if the recording has none. */
export function chooseAudioTrack(media: MediaInfo, audioTrack?: number): AudioInfo | null {
  if (audioTrack === undefined) return media.audio.find((track) => track.isDefault) ?? media.audio[0] ?? null;
  const track = media.audio[audioTrack - 1];
  if (track) return track;
  const tracks = media.audio.map(({ label, codec }, index) => `${index + 1} (${label ?? codec})`).join(', ');
  throw new InputError(
    `${media.file} has no sound track ${audioTrack}.\n${tracks ? `Choose one of: ${tracks}.` : 'It has no sound at all.'}`,
  );
}

/** The filter chain that cuts these samples from an input opened by `openInput`. */
export function audioFilters(
  media: MediaInfo,
  { firstSample, samples, sampleRate, channels }: DecodeAudioOptions,
  treatment: string[] = [],
): string {
  return [
    `asetpts=PTS-(${media.originSeconds}+${firstSample / sampleRate})/TB`,
    `aresample=${sampleRate}:async=1:min_hard_comp=${MAX_DRIFT_SECONDS}:first_pts=0`,
    `aformat=sample_fmts=flt:channel_layouts=${channels === 1 ? 'mono' : 'stereo'}`,
    ...treatment,
    `atrim=end_sample=${samples}`,
  ].join(',');
}

/**
 * Streams exactly these samples to `onSamples`, interleaved, in step with the picture. Where the recording has no
 * sound (it starts late, ends early or is absent) they are silence.
 */
export async function decodeAudio(
  media: MediaInfo,
  options: DecodeAudioOptions,
  onSamples: (samples: Float32Array) => void | Promise<void>,
): Promise<void> {
  if (media.mix) return decodeAudio(media.mix, { ...options, audioTrack: undefined }, onSamples);
  const { firstSample, samples, sampleRate, channels, audioTrack, speed = 1, denoise, signal } = options;
  const track = chooseAudioTrack(media, audioTrack);
  let missing = samples * channels;
  if (track) {
    const input = await openInput(media, (firstSample * 1000) / sampleRate, signal);
    const treatment = [...(denoise ? await denoiseFilters(sampleRate) : []), ...tempoFilters(speed)];
    await ffmpeg(
      [
        ...input,
        '-map',
        `0:${track.streamIndex}`,
        '-af',
        audioFilters(media, options, treatment),
        '-f',
        'f32le',
        'pipe:1',
      ],
      {
        signal,
        async read(stdout) {
          let rest: Buffer = Buffer.alloc(0);
          for await (const chunk of stdout) {
            const bytes = Buffer.concat([rest, chunk]);
            const whole = bytes.length - (bytes.length % (4 * channels));
            rest = bytes.subarray(whole);
            missing -= whole / 4;
            await onSamples(new Float32Array(new Uint8Array(bytes.subarray(0, whole)).buffer));
          }
        },
      },
    );
  }
  for (const block = sampleRate * channels; missing > 0; missing -= block) {
    await onSamples(new Float32Array(Math.min(missing, block)));
  }
}
