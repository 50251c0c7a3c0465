import { sourceFrameAt, type Span } from '../../clip/time/timeline.ts';
import { decodeAudio } from '../../media/decode/decode-audio.ts';
import type { CheckedClip } from '../checked-clip.ts';
import {
  applyGain,
  CHANNELS,
  CLICK_SAMPLES,
  frameToSample,
  rise,
  SAMPLE_RATE,
  type SoundFile,
} from './sound-file.ts';
import { mixTracks } from './mix-tracks.ts';

/** Decoding through a shorter gap is quicker than starting ffmpeg again. */
const LONGEST_SKIP_SAMPLES = 60 * SAMPLE_RATE;

/** `first` counts samples of the source as it sounds at this speed, and `at` samples of the clip. */
type Piece = Pick<Span, 'source' | 'speed'> & {
  first: number;
  at: number;
  samples: number;
  fadeIn: number;
  fadeOut: number;
};

/** Lays the clip's segments into `output`, exact to the sample, with no click at the joins. */
export async function cutSound(checked: CheckedClip, output: SoundFile, signal: AbortSignal): Promise<void> {
  const { clip, media, timeline } = checked;
  for (const pieces of groupIntoPasses(piecesOf(timeline.spans, timeline.fps))) {
    const { source, first, speed } = pieces[0]!;
    const last = pieces.at(-1)!;
    const own = source === clip.source ? { audioTrack: clip.audioTrack, denoise: clip.denoise } : {};
    const range = { firstSample: Math.round(first * speed), samples: last.first + last.samples - first };
    const msOf = (sample: number): number => (sample * speed * 1000) / SAMPLE_RATE;
    const times = { startMs: msOf(first), endMs: msOf(first + range.samples) };
    let position = first;
    let current = 0;
    await decodeAudio(
      source === clip.source ? await mixTracks(checked, times, signal) : media[source]!,
      { ...range, ...own, speed, sampleRate: SAMPLE_RATE, channels: CHANNELS, signal },
      (block) => {
        const end = position + block.length / CHANNELS;
        for (let piece; (piece = pieces[current]) && piece.first < end; current++) {
          const from = Math.max(piece.first, position);
          const to = Math.min(piece.first + piece.samples, end);
          const kept = block.subarray((from - position) * CHANNELS, (to - position) * CHANNELS);
          output.add(piece.at + from - piece.first, fade(kept, from - piece.first, piece));
          if (to < piece.first + piece.samples) break;
        }
        position = end;
      },
    );
  }
}

function piecesOf(spans: Span[], fps: number): Piece[] {
  const sampleOf = (frame: number): number => frameToSample(frame, fps);
  const fadeOf = (span?: Span): number => Math.max(CLICK_SAMPLES, sampleOf(span?.tail ?? 0));
  const pieces: Piece[] = [];
  for (const [index, span] of spans.entries()) {
    const { source, speed } = span;
    if (speed === 0) continue;
    const before = spans[index - 1];
    const runsOn =
      before?.source === source &&
      before.speed === speed &&
      before.tail === 0 &&
      sourceFrameAt(before, before.to) === span.sourceFrame;
    if (!runsOn) {
      const first = Math.round(sampleOf(span.sourceFrame) / speed);
      pieces.push({
        source,
        speed,
        first,
        at: sampleOf(span.from),
        samples: 0,
        fadeIn: fadeOf(before),
        fadeOut: 0,
      });
    }
    const piece = pieces.at(-1)!;
    piece.samples = sampleOf(span.to + span.tail) - piece.at;
    piece.fadeOut = fadeOf(span);
  }
  return pieces;
}

function groupIntoPasses(pieces: Piece[]): Piece[][] {
  const passes: Piece[][] = [];
  for (const piece of pieces) {
    const last = passes.at(-1)?.at(-1);
    const gap =
      last?.source === piece.source && last.speed === piece.speed
        ? piece.first - last.first - last.samples
        : -1;
    if (gap >= 0 && gap <= LONGEST_SKIP_SAMPLES) passes.at(-1)!.push(piece);
    else passes.push([piece]);
  }
  return passes;
}

function fade(block: Float32Array, offset: number, { samples, fadeIn, fadeOut }: Piece): Float32Array {
  if (offset >= fadeIn && offset + block.length / CHANNELS <= samples - fadeOut) return block;
  return applyGain(block, offset, (sample) => rise(sample, fadeIn) * rise(samples - 1 - sample, fadeOut));
}
