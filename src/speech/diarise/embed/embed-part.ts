import type { MediaInfo } from '../../../media/media-info.ts';
import type { TimeRange } from '../../../text/word.ts';
import type { Hooks, Task } from '../../../models/processes/run-in-processes.ts';
import { readSound } from '../../sound/read-sound.ts';
import { CEPSTRA, cepstrumOf } from './cepstrum-of.ts';
import { speechFrames } from './speech-frames.ts';
import { FRAME_MS, STEP_FRAMES, type VoiceEncoder, type VoiceStep } from './voice-encoder.ts';
import { withVoiceEncoder } from './with-voice-encoder.ts';

/** Stretches of speech whose sound is read in one go. */
export type Part = { media: MediaInfo; spans: TimeRange[]; audioTrack?: number; stride?: number };

export async function embedPart(
  { media, spans, audioTrack, stride }: Part,
  encoder: VoiceEncoder,
  signal?: AbortSignal,
): Promise<VoiceStep[]> {
  const whole = { startMs: spans[0]!.startMs, endMs: spans.at(-1)!.endMs };
  const frames = speechFrames(await readSound(media, [whole], { audioTrack, signal }), whole.startMs, spans);
  return (await encoder.embed(frames, stride)).map((embedding, step) => {
    const own = frames.slice(step * STEP_FRAMES, (step + 1) * STEP_FRAMES);
    // Neighbouring frames share most of their samples, so every other one says as much.
    const loud = own.filter(({ isLoud }, at) => isLoud && at % 2 === 0);
    const cepstra = new Float32Array(loud.length * CEPSTRA);
    loud.forEach((frame, at) => cepstra.set(cepstrumOf(frame), at * CEPSTRA));
    const range = { startMs: own[0]!.ms, endMs: own.at(-1)!.ms + FRAME_MS };
    return { ...range, ...embedding, frameTimes: loud.map(({ ms }) => ms), cepstra };
  });
}

/** For a process that has no encoder open. The caller has had the model, so it is in the cache. */
export const embedPartAlone = (part: Part, { signal }: Hooks): Promise<VoiceStep[]> =>
  withVoiceEncoder({ signal }, (encoder) => embedPart(part, encoder, signal));

export const EMBED_PART: Task<Part, VoiceStep[]> = { module: import.meta.url, run: embedPartAlone };
