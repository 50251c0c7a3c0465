import { CEPSTRA as SIZE } from '../embed/cepstrum-of.ts';

/** The count, the sums and the sums of products of some cepstra. Only the lower triangle of `products` is filled. */
export type Moments = { count: number; sums: Float64Array; products: Float64Array };

/** Each covariance is drawn towards that of all speech by this many frames, so that a brief voice has a usable one. */
const PRIOR_FRAMES = 50;
/** Keeps the covariance of a pure tone invertible. */
const LEAST_VARIANCE = 1e-3;

export const noMoments = (): Moments => ({
  count: 0,
  sums: new Float64Array(SIZE),
  products: new Float64Array(SIZE * SIZE),
});

export function addFrame(moments: Moments, cepstrum: Float32Array): void {
  moments.count++;
  for (let row = 0; row < SIZE; row++) {
    moments.sums[row]! += cepstrum[row]!;
    for (let column = 0; column <= row; column++)
      moments.products[row * SIZE + column]! += cepstrum[row]! * cepstrum[column]!;
  }
}

export const addMoments = (a: Moments, b: Moments): Moments => ({
  count: a.count + b.count,
  sums: a.sums.map((value, at) => value + b.sums[at]!),
  products: a.products.map((value, at) => value + b.products[at]!),
});

/** The log density, up to a constant, of a Gaussian with a full covariance. */
export function fitGaussian(own: Moments, all: Moments): (cepstrum: Float32Array) => number {
  const scatter = ({ count, sums, products }: Moments, row: number, column: number): number =>
    products[row * SIZE + column]! - (sums[row]! * sums[column]!) / (count || 1);
  // The covariance's Cholesky factor.
  const factor = new Float64Array(SIZE * SIZE);
  let logDeterminant = 0;
  for (let row = 0; row < SIZE; row++) {
    for (let column = 0; column <= row; column++) {
      const prior = (PRIOR_FRAMES * scatter(all, row, column)) / (all.count || 1);
      let value = (scatter(own, row, column) + prior) / (own.count + PRIOR_FRAMES);
      for (let at = 0; at < column; at++) value -= factor[row * SIZE + at]! * factor[column * SIZE + at]!;
      factor[row * SIZE + column] =
        column < row
          ? value / factor[column * SIZE + column]!
          : Math.sqrt(Math.max(0, value) + LEAST_VARIANCE);
    }
    logDeterminant += 2 * Math.log(factor[row * SIZE + row]!);
  }

  const { sums, count } = own.count > 0 ? own : all;
  const mean = sums.map((sum) => sum / (count || 1));
  const white = new Float64Array(SIZE);
  return (cepstrum) => {
    let distance = 0;
    for (let row = 0; row < SIZE; row++) {
      let value = cepstrum[row]! - mean[row]!;
      for (let at = 0; at < row; at++) value -= factor[row * SIZE + at]! * white[at]!;
      distance += (white[row] = value / factor[row * SIZE + row]!) ** 2;
    }
    return -(distance + logDeterminant) / 2;
  };
}
