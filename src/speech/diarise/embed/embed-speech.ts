import type { MediaInfo } from '../../../media/media-info.ts';
import type { TimeRange } from '../../../text/word.ts';
import { runInProcesses } from '../../../models/processes/run-in-processes.ts';
import { joinRanges, totalLength, widenRanges } from '../../sound/ranges.ts';
import type { SoundOptions } from '../../sound/read-sound.ts';
import { EMBED_PART, embedPart } from './embed-part.ts';
import type { VoiceEncoder, VoiceStep } from './voice-encoder.ts';

/** Word times are this far out, and a shorter gap between words may hold one that was not written down. */
const WORD = { marginMs: 100, gapMs: 500 };
/** This much sound is held at a time. */
const PART_MS = 180_000;
/** From this much speech on, it pays to start other processes. */
const SHARED_MS = 300_000;
/**
 * A first pass finds who the speakers are, but the clips' words are shared among them again. So its windows overlap by
 * half, and not by seven eighths. A short recording has too few windows for that.
 */
const ROUGH_STRIDE = 4;

/** Describes the voice at each step of the speech under these words. Music and applause between them are left out. */
export async function embedSpeech(
  media: MediaInfo,
  words: TimeRange[],
  encoder: VoiceEncoder,
  options: SoundOptions & { isRough?: boolean },
): Promise<VoiceStep[]> {
  const spans = inParts(widenRanges(joinRanges(words, WORD.gapMs), WORD.marginMs, media.durationMs));
  const { audioTrack, signal, onProgress } = options;
  const isLong = totalLength(spans.flat()) >= SHARED_MS;
  const stride = isLong && options.isRough ? ROUGH_STRIDE : 1;
  const parts = spans.map((own) => ({ media, spans: own, audioTrack, stride }));
  const onShare = (progress: number): void =>
    onProgress?.({ stage: 'transcribe', task: 'Telling voices apart', progress });
  if (encoder.name !== 'spectrum' && isLong)
    return (await runInProcesses(EMBED_PART, parts, { signal, onShare })).flat();
  const steps: VoiceStep[][] = [];
  for (const part of parts) onShare(steps.push(await embedPart(part, encoder, signal)) / parts.length);
  return steps.flat();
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
