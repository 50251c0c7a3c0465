/** Divides the width of every Whisper. A block costs a product of its own size for each value. */
export const HADAMARD_BLOCK = 32;

/** Applies the orthonormal Hadamard transform to each block of the values, in place. It is its own inverse. */
export function hadamard(values: Float32Array): Float32Array {
  for (let half = 1; half < HADAMARD_BLOCK; half *= 2) {
    for (let from = 0; from < values.length; from += 2 * half) {
      for (let index = from; index < from + half; index++) {
        const a = values[index]!;
        const b = values[index + half]!;
        values[index] = (a + b) * Math.SQRT1_2;
        values[index + half] = (a - b) * Math.SQRT1_2;
      }
    }
  }
  return values;
}

/** The same transform as a square matrix. */
export const hadamardMatrix = (): Float32Array =>
  hadamard(
    Float32Array.from({ length: HADAMARD_BLOCK ** 2 }, (_, index) =>
      Number(index % (HADAMARD_BLOCK + 1) === 0),
    ),
  );
