const FLOAT_FORMAT = 3;

/** A mono WAV file of these sounds, one after another. */
export function encodeWav(sounds: Float32Array[], sampleRate: number): Buffer {
  const data = Buffer.concat(
    sounds.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength)),
  );
  const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
  const halves = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer);
  const chunk = (name: string, ...parts: Buffer[]): Buffer => {
    const body = Buffer.concat(parts);
    return Buffer.concat([Buffer.from(name), words(body.length), body]);
  };
  const format = chunk('fmt ', halves(FLOAT_FORMAT, 1), words(sampleRate, sampleRate * 4), halves(4, 32));
  return chunk('RIFF', Buffer.from('WAVE'), format, chunk('data', data));
}
