import FFT from 'fft.js';

/**
 * Returns a function that slides a window along `reference`, from where only its last step overlaps. Index `n` of
 * the result is for the window starting at step `n - windowLength`.
 */
export function correlator(
  reference: Float32Array,
  windowLength: number,
): (window: Float32Array) => Float64Array {
  const length = reference.length + windowLength;
  const size = 2 ** Math.ceil(Math.log2(length + 2));
  const fft = new FFT(size);
  const complex = (): Float64Array => new Float64Array(2 * size);
  const [padded, fixed, product, result] = [new Float64Array(size), complex(), complex(), complex()];
  const transform = (values: Float32Array, at: number, spectrum: Float64Array): void => {
    padded.fill(0).set(values, at);
    fft.realTransform(spectrum, padded);
    fft.completeSpectrum(spectrum);
  };
  transform(reference, windowLength, fixed);

  return (window) => {
    transform(window, 0, product);
    for (let bin = 0; bin < product.length; bin += 2) {
      const real = product[bin]!;
      const imaginary = product[bin + 1]!;
      product[bin] = fixed[bin]! * real + fixed[bin + 1]! * imaginary;
      product[bin + 1] = fixed[bin + 1]! * real - fixed[bin]! * imaginary;
    }
    fft.inverseTransform(result, product);
    return new Float64Array(length).map((_, lag) => result[2 * lag]!);
  };
}
