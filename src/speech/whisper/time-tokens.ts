import { ENCODER_FRAMES, WINDOW_MS } from './open-network.ts';

const ENCODER_FRAME_MS = WINDOW_MS / ENCODER_FRAMES;
/** The radius of the median filter that smooths the attention, which is noisy from frame to frame. */
const SMOOTHING = 3;

/**
 * Finds each token's start time by dynamic time warping: the monotonic path through tokens and encoder frames with
 * the most cross-attention.
 */
export function timeTokens(attention: Float32Array[], durationMs: number): number[] {
  const frames = Math.max(1, Math.min(ENCODER_FRAMES, Math.round(durationMs / ENCODER_FRAME_MS)));
  const totals = alignmentWeights(attention, frames).map((row) => Float64Array.from(row));
  const total = (token: number, frame: number): number => totals[token]?.[frame] ?? -Infinity;
  totals.forEach((row, token) => {
    for (let frame = token === 0 ? 1 : 0; frame < frames; frame++)
      row[frame]! += Math.max(total(token - 1, frame - 1), total(token - 1, frame), total(token, frame - 1));
  });

  const starts = attention.map(() => 0);
  for (let [token, frame] = [totals.length - 1, frames - 1]; token > 0;) {
    starts[token] = frame * ENCODER_FRAME_MS;
    const [both, up, back] = [total(token - 1, frame - 1), total(token - 1, frame), total(token, frame - 1)];
    if (back <= Math.max(both, up)) token--;
    if (up <= Math.max(both, back)) frame--;
  }
  return starts;
}

/** Each token's attention to each frame, standardised across tokens, median-filtered and summed over the heads. */
function alignmentWeights(attention: Float32Array[], frames: number): Float32Array[] {
  const weights = attention.map(() => new Float32Array(frames));
  for (let from = 0; from < (attention[0]?.length ?? 0); from += ENCODER_FRAMES) {
    const rows = attention.map((row) => normalize(row.slice(from, from + frames)));
    for (let frame = 0; frame < frames; frame++) {
      let [sum, squares] = [0, 0];
      for (const row of rows) [sum, squares] = [sum + row[frame]!, squares + row[frame]! ** 2];
      const mean = sum / rows.length;
      const spread = Math.sqrt(squares / rows.length - mean ** 2) || 1;
      for (const row of rows) row[frame] = (row[frame]! - mean) / spread;
    }
    rows.forEach((row, token) => addMedians(row, weights[token]!));
  }
  return weights;
}

function normalize(row: Float32Array): Float32Array {
  const sum = row.reduce((total, value) => total + value, 0) || 1;
  return row.map((value) => value / sum);
}

function addMedians(row: Float32Array, into: Float32Array): void {
  const near = new Float32Array(2 * SMOOTHING + 1);
  for (let frame = 0; frame < row.length; frame++) {
    for (let count = 0; count < near.length; count++) {
      const value = row[Math.min(row.length - 1, Math.max(0, frame + count - SMOOTHING))]!;
      let at = count;
      for (; at > 0 && near[at - 1]! > value; at--) near[at] = near[at - 1]!;
      near[at] = value;
    }
    into[frame]! += near[SMOOTHING]!;
  }
}
