import { MOMENTS, WINDOW_MS } from './open-network.ts';

const MOMENT_MS = WINDOW_MS / MOMENTS;
/** Attention flickers from one moment to the next; the median over this many on each side does not. */
const SMOOTHING = 3;

/**
 * When each token starts, from the attention that was paid while predicting it: the path through tokens and
 * moments, never going back, that gathers the most attention.
 */
export function timeTokens(attention: Float32Array[], durationMs: number): number[] {
  const moments = Math.max(1, Math.min(MOMENTS, Math.round(durationMs / MOMENT_MS)));
  const totals = weigh(attention, moments).map((row) => Float64Array.from(row));
  const total = (token: number, moment: number): number => totals[token]?.[moment] ?? -Infinity;
  totals.forEach((row, token) => {
    for (let moment = token === 0 ? 1 : 0; moment < moments; moment++)
      row[moment]! += Math.max(
        total(token - 1, moment - 1),
        total(token - 1, moment),
        total(token, moment - 1),
      );
  });

  const starts = attention.map(() => 0);
  for (let [token, moment] = [totals.length - 1, moments - 1]; token > 0;) {
    starts[token] = moment * MOMENT_MS;
    const [both, up, back] = [
      total(token - 1, moment - 1),
      total(token - 1, moment),
      total(token, moment - 1),
    ];
    if (back <= Math.max(both, up)) token--;
    if (up <= Math.max(both, back)) moment--;
  }
  return starts;
}

/** How much more than the other tokens each token attends to each moment, summed over the heads. */
function weigh(attention: Float32Array[], moments: number): Float32Array[] {
  const weights = attention.map(() => new Float32Array(moments));
  for (let from = 0; from < (attention[0]?.length ?? 0); from += MOMENTS) {
    const rows = attention.map((row) => normalize(row.slice(from, from + moments)));
    for (let moment = 0; moment < moments; moment++) {
      let [sum, squares] = [0, 0];
      for (const row of rows) [sum, squares] = [sum + row[moment]!, squares + row[moment]! ** 2];
      const mean = sum / rows.length;
      const spread = Math.sqrt(squares / rows.length - mean ** 2) || 1;
      for (const row of rows) row[moment] = (row[moment]! - mean) / spread;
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
  for (let moment = 0; moment < row.length; moment++) {
    for (let count = 0; count < near.length; count++) {
      const value = row[Math.min(row.length - 1, Math.max(0, moment + count - SMOOTHING))]!;
      let at = count;
      for (; at > 0 && near[at - 1]! > value; at--) near[at] = near[at - 1]!;
      near[at] = value;
    }
    into[moment]! += near[SMOOTHING]!;
  }
}
