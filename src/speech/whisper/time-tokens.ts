import { ENCODER_FRAME_MS } from './choose-frames.ts';

/** The radius of the median filter that smooths the attention, which is noisy from frame to frame. */
const SMOOTHING = 3;

/**
 * Finds each token's start time by dynamic time warping: the monotonic path through tokens and encoder frames with
 * the most cross-attention. `attention` is by token, head and frame.
 */
export function timeTokens(attention: Float32Array[][]): number[] {
  const frames = attention[0]?.[0]?.length ?? 0;
  const totals = alignmentWeights(attention, frames).map((row) => Float64Array.from(row));
  totals.forEach((row, token) => {
    const above = totals[token - 1] ?? new Float64Array(frames).fill(-Infinity);
    if (token > 0) row[0]! += above[0]!;
    for (let frame = 1; frame < frames; frame++)
      row[frame]! += Math.max(above[frame - 1]!, above[frame]!, row[frame - 1]!);
  });

  const total = (token: number, frame: number): number => totals[token]?.[frame] ?? -Infinity;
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
function alignmentWeights(attention: Float32Array[][], frames: number): Float32Array[] {
  const weights = attention.map(() => new Float32Array(frames));
  for (let head = 0; head < (attention[0]?.length ?? 0); head++) {
    const rows = attention.map((heads) => normalize(heads[head]!));
    standardise(rows, frames);
    rows.forEach((row, token) => addMedians(row, weights[token]!));
  }
  return weights;
}

function normalize(row: Float32Array): Float32Array {
  let sum = 0;
  for (let frame = 0; frame < row.length; frame++) sum += row[frame]!;
  const shares = new Float32Array(row.length);
  for (let frame = 0; frame < row.length; frame++) shares[frame] = row[frame]! / (sum || 1);
  return shares;
}

function standardise(rows: Float32Array[], frames: number): void {
  const [means, squares] = [new Float64Array(frames), new Float64Array(frames)];
  for (const row of rows) {
    for (let frame = 0; frame < frames; frame++) {
      means[frame]! += row[frame]! / rows.length;
      squares[frame]! += (row[frame]! * row[frame]!) / rows.length;
    }
  }
  const spreads = squares.map((square, frame) => Math.sqrt(square - means[frame]! ** 2) || 1);
  for (const row of rows)
    for (let frame = 0; frame < frames; frame++) row[frame] = (row[frame]! - means[frame]!) / spreads[frame]!;
}

/** The filter's window is kept sorted as it slides. */
function addMedians(row: Float32Array, into: Float32Array): void {
  const at = (frame: number): number => row[Math.min(row.length - 1, Math.max(0, frame))]!;
  const near = Float32Array.from({ length: 2 * SMOOTHING + 1 }, (_, index) => at(index - SMOOTHING)).sort();
  for (let frame = 0; frame < row.length; frame++) {
    into[frame]! += near[SMOOTHING]!;
    const leaving = at(frame - SMOOTHING);
    const entering = at(frame + SMOOTHING + 1);
    let gap = 0;
    while (gap < 2 * SMOOTHING && near[gap] !== leaving) gap++;
    for (; gap > 0 && near[gap - 1]! > entering; gap--) near[gap] = near[gap - 1]!;
    for (; gap < 2 * SMOOTHING && near[gap + 1]! < entering; gap++) near[gap] = near[gap + 1]!;
    near[gap] = entering;
  }
}
