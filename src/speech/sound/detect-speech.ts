import type { TimeRange } from '../../text/word.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { HubError } from '../../models/hub-file.ts';
import { cachedResult } from '../cached-result.ts';
import { bridgeLoudGaps } from './bridge-loud-gaps.ts';
import { FRAME_SAMPLES, type VoiceDetector } from './voice-detector.ts';
import { soundKey, streamSound, type SoundOptions } from './read-sound.ts';
import { openSignalDetector } from './signal-detector.ts';
import { openSileroDetector, SILERO_REPOSITORY } from './silero-detector.ts';
import { FRAME_MS, speechRuns, type Frames } from './speech-runs.ts';

export const NO_MODEL = 'none';

/**
 * For each range, the stretches in which someone speaks. Music and noise do not count. It uses the model in
 * `REELWRIGHT_VAD_MODEL`, else `usualModel`, else Silero from Hugging Face.
 */
export async function detectSpeech(
  media: MediaInfo,
  ranges: TimeRange[],
  options: SoundOptions,
  usualModel?: typeof NO_MODEL,
): Promise<TimeRange[][]> {
  const sound = await soundKey(media, options);
  const detectWith = async (model: string | undefined): Promise<TimeRange[][]> => {
    const found: TimeRange[][] = [];
    for (const range of ranges) {
      const runs = await cachedResult(
        ['speech', sound, model, usualModel ?? 'bridged', range.startMs, range.endMs],
        async () => {
          const detector =
            model === NO_MODEL ? openSignalDetector() : await openSileroDetector(model, options);
          const frames = await measureFrames(media, range, detector, options);
          // Standing in for Silero, it must miss no words. Where it is the usual one, the pauses matter more.
          return speechRuns(model === NO_MODEL && !usualModel ? bridgeLoudGaps(frames) : frames);
        },
      );
      found.push(
        runs.map(({ startMs, endMs }) => ({
          startMs: startMs + range.startMs,
          endMs: endMs + range.startMs,
        })),
      );
    }
    return found;
  };

  try {
    return await detectWith(process.env.REELWRIGHT_VAD_MODEL || usualModel);
  } catch (error) {
    if (!(error instanceof HubError)) throw error;
    options.onWarning?.(
      `The voice detector ${SILERO_REPOSITORY} cannot be downloaded: ${error.message}. A simpler one is used, ` +
        'which may take music for speech. REELWRIGHT_VAD_MODEL chooses a copy on disk, or "none".',
    );
    return detectWith(NO_MODEL);
  }
}

/** Runs a detector over a stretch of the recording, and closes it. */
export async function measureFrames(
  media: MediaInfo,
  range: TimeRange,
  detector: VoiceDetector,
  options: SoundOptions,
): Promise<Frames> {
  const decibels = new Float32Array(Math.floor((range.endMs - range.startMs) / FRAME_MS));
  const frame = new Float32Array(FRAME_SAMPLES);
  let [filled, done] = [0, 0];

  try {
    await streamSound(media, range, options, async (samples) => {
      for (let from = 0; from < samples.length;) {
        const piece = samples.subarray(from, from + FRAME_SAMPLES - filled);
        frame.set(piece, filled);
        from += piece.length;
        if ((filled += piece.length) < FRAME_SAMPLES) break;
        await detector.push(frame);
        decibels[done++] = 10 * Math.log10(meanSquare(frame) + 1e-10);
        filled = 0;
      }
      options.onProgress?.({
        stage: 'transcribe',
        task: 'Finding speech',
        progress: Math.min(1, done / (decibels.length || 1)),
      });
    });
    return { probabilities: detector.probabilities().subarray(0, decibels.length), decibels };
  } finally {
    await detector.close?.();
  }
}

function meanSquare(samples: Float32Array): number {
  let sum = 0;
  for (const sample of samples) sum += sample * sample;
  return sum / samples.length;
}
