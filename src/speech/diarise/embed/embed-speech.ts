import type { MediaInfo } from '../../../media/media-info.ts';
import type { TimeRange } from '../../../text/word.ts';
import { joinRanges, widenRanges } from '../../sound/ranges.ts';
import { readSound, type SoundOptions } from '../../sound/read-sound.ts';
import { CEPSTRA, cepstrumOf } from './cepstrum-of.ts';
import { speechFrames } from './speech-frames.ts';
import { FRAME_MS, STEP_FRAMES, type VoiceEncoder, type VoiceStep } from './voice-encoder.ts';

/** Word times are this far out, and a shorter gap between words may hold one that was not written down. */
const WORD = { marginMs: 100, gapMs: 500 };
/** This much sound is held at a time. */
const PART_MS = 180_000;

/** Describes the voice at each step of the speech under these words. Music and applause between them are left out. */
export async function embedSpeech(
  media: MediaInfo,
  words: TimeRange[],
  encoder: VoiceEncoder,
  options: SoundOptions,
): Promise<VoiceStep[]> {
  const parts = inParts(widenRanges(joinRanges(words, WORD.gapMs), WORD.marginMs, media.durationMs));
  const steps: VoiceStep[] = [];
  for (const [index, spans] of parts.entries()) {
    const whole = { startMs: spans[0]!.startMs, endMs: spans.at(-1)!.endMs };
    const frames = speechFrames(await readSound(media, [whole], options), whole.startMs, spans);
    (await encoder.embed(frames)).forEach((embedding, step) => {
      const own = frames.slice(step * STEP_FRAMES, (step + 1) * STEP_FRAMES);
      // Neighbouring frames share most of their samples, so every other one says as much.
      const loud = own.filter(({ isLoud }, at) => isLoud && at % 2 === 0);
      const cepstra = new Float32Array(loud.length * CEPSTRA);
      loud.forEach((frame, at) => cepstra.set(cepstrumOf(frame), at * CEPSTRA));
      const range = { startMs: own[0]!.ms, endMs: own.at(-1)!.ms + FRAME_MS };
      steps.push({ ...range, ...embedding, frameTimes: loud.map(({ ms }) => ms), cepstra });
    });
    const progress = (index + 1) / parts.length;
    options.onProgress?.({ stage: 'transcribe', task: 'Telling voices apart', progress });
  }
  return steps;
}

function inParts(spans: TimeRange[]): TimeRange[][] {
  const parts: TimeRange[][] = [];
  for (const span of spans) {
    for (let startMs = span.startMs; startMs < span.endMs; startMs += PART_MS) {
      const piece = { startMs, endMs: Math.min(span.endMs, startMs + PART_MS) };
      const last = parts.at(-1);
      if (last && piece.endMs - last[0]!.startMs <= PART_MS) last.push(piece);
      else parts.push([piece]);
    }
  }
  return parts;
}
