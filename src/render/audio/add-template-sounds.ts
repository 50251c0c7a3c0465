import { clamp } from '../../clip/geometry/rect.ts';
import { decodeAudio } from '../../media/decode/decode-audio.ts';
import type { TemplateSound } from '../template-files/template-sounds.ts';
import {
  applyGain,
  CHANNELS,
  CLICK_SAMPLES,
  frameToSample,
  rise,
  SAMPLE_RATE,
  type SoundFile,
} from './sound-file.ts';

/** Adds a template's sounds at their own level times their `volume`, as Studio plays them beside the recording. */
export async function addTemplateSounds(
  sounds: TemplateSound[],
  mix: SoundFile,
  { fps, signal }: { fps: number; signal: AbortSignal },
): Promise<void> {
  for (const { media, from, sourceFrame, speed, volumes } of sounds) {
    const at = frameToSample(from, fps);
    const samples = frameToSample(from + volumes.length, fps) - at;
    const firstSample = frameToSample(sourceFrame, fps);
    if (firstSample / SAMPLE_RATE >= media.durationMs / 1000) continue;
    const gainAt = (sample: number): number => {
      // Between frames the volume glides, since a step would click.
      const place = clamp((sample * fps) / SAMPLE_RATE - 0.5, 0, volumes.length - 1);
      const [before, after] = [volumes[Math.floor(place)]!, volumes[Math.ceil(place)]!];
      const edges =
        rise(sample, firstSample > 0 ? CLICK_SAMPLES : 0) * rise(samples - 1 - sample, CLICK_SAMPLES);
      return (before + (after - before) * (place % 1)) * edges;
    };
    let done = 0;
    await decodeAudio(
      media,
      { firstSample, samples, speed, sampleRate: SAMPLE_RATE, channels: CHANNELS, signal },
      (block) => {
        mix.add(at + done, applyGain(block, done, gainAt));
        done += block.length / CHANNELS;
      },
    );
  }
}
