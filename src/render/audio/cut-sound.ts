import { open } from 'node:fs/promises';
import type { Span } from '../../clip/timeline.ts';
import { decodeAudio } from '../../media/decode-audio.ts';
import type { CheckedClip } from '../clip-job.ts';

export const SAMPLE_RATE = 48_000;
const CHANNELS = 2;
/** Long enough to hide the step at a cut, and too short to hear as a fade. */
const FADE_SAMPLES = 0.006 * SAMPLE_RATE;
/** Decoding through a shorter gap is quicker than starting ffmpeg again. */
const LONGEST_SKIP_SAMPLES = 60 * SAMPLE_RATE;

type Piece = { source: string; first: number; samples: number };

/** Writes the clip's segments end to end as raw 32-bit stereo, exact to the sample, with no click at the joins. */
export async function cutSound(
  { clip, media, timeline }: CheckedClip,
  file: string,
  signal: AbortSignal,
): Promise<void> {
  const output = await open(file, 'w');
  try {
    for (const pieces of groupIntoPasses(piecesOf(timeline.spans, timeline.fps))) {
      const { source, first } = pieces[0]!;
      const last = pieces.at(-1)!;
      const audioTrack = source === clip.source ? clip.audioTrack : undefined;
      const range = { firstSample: first, samples: last.first + last.samples - first };
      let position = first;
      let current = 0;
      await decodeAudio(
        media[source]!,
        { ...range, sampleRate: SAMPLE_RATE, channels: CHANNELS, audioTrack, signal },
        async (block) => {
          const end = position + block.length / CHANNELS;
          for (let piece; (piece = pieces[current]) && piece.first < end; current++) {
            const from = Math.max(piece.first, position);
            const to = Math.min(piece.first + piece.samples, end);
            const kept = block.subarray((from - position) * CHANNELS, (to - position) * CHANNELS);
            fade(kept, from - piece.first, piece);
            await output.appendFile(new Uint8Array(kept.buffer, kept.byteOffset, kept.byteLength));
            if (to < piece.first + piece.samples) break;
          }
          position = end;
        },
      );
    }
  } finally {
    await output.close();
  }
}

function piecesOf(spans: Span[], fps: number): Piece[] {
  const sampleOf = (frame: number): number => Math.round((frame * SAMPLE_RATE) / fps);
  const runsOn = (before: Span | undefined, after: Span | undefined): boolean =>
    Boolean(
      before &&
      after &&
      before.source === after.source &&
      before.sourceFrame + before.to - before.from === after.sourceFrame,
    );
  const pieces: Piece[] = [];
  for (const [index, span] of spans.entries()) {
    // Lengths come from the clip's own clock, so that rounding does not add up over many segments.
    const samples = sampleOf(span.to) - sampleOf(span.from);
    if (runsOn(spans[index - 1], span)) pieces.at(-1)!.samples += samples;
    else pieces.push({ source: span.source, first: sampleOf(span.sourceFrame), samples });
  }
  return pieces;
}

function groupIntoPasses(pieces: Piece[]): Piece[][] {
  const passes: Piece[][] = [];
  for (const piece of pieces) {
    const last = passes.at(-1)?.at(-1);
    const gap = last?.source === piece.source ? piece.first - last.first - last.samples : -1;
    if (gap >= 0 && gap <= LONGEST_SKIP_SAMPLES) passes.at(-1)!.push(piece);
    else passes.push([piece]);
  }
  return passes;
}

function fade(block: Float32Array, offset: number, piece: Piece): void {
  const length = block.length / CHANNELS;
  if (offset >= FADE_SAMPLES && offset + length <= piece.samples - FADE_SAMPLES) return;
  for (let index = 0; index < block.length; index++) {
    const sample = offset + Math.floor(index / CHANNELS);
    const fromEdge = Math.min(sample, piece.samples - 1 - sample);
    if (fromEdge < FADE_SAMPLES) block[index]! *= Math.sin((Math.PI / 2) * (fromEdge / FADE_SAMPLES)) ** 2;
  }
}
