import { closeSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { fileArg } from '../../media/ffmpeg.ts';

export const SAMPLE_RATE = 48_000;
export const CHANNELS = 2;
const BYTES_PER_SAMPLE = 4 * CHANNELS;
const BLOCK = SAMPLE_RATE;

export const msToSamples = (ms: number): number => Math.round((ms * SAMPLE_RATE) / 1000);
/** Positions come from the clip's own clock, so that rounding does not add up over many segments. */
export const frameToSample = (frame: number, fps: number): number => Math.round((frame * SAMPLE_RATE) / fps);

/** Raw stereo on disk, silent at first, so that a mix of any length takes little memory. Positions count stereo samples. */
export class SoundFile {
  private readonly descriptor: number;

  constructor(
    readonly file: string,
    readonly length: number,
  ) {
    this.descriptor = openSync(file, 'w+');
    ftruncateSync(this.descriptor, length * BYTES_PER_SAMPLE);
  }

  /** The ffmpeg arguments that read it. */
  get input(): string[] {
    return ['-f', 'f32le', '-ar', String(SAMPLE_RATE), '-ac', String(CHANNELS), '-i', fileArg(this.file)];
  }

  read(position: number, samples: number): Float32Array {
    const block = new Float32Array(samples * CHANNELS);
    readSync(this.descriptor, block, 0, block.byteLength, position * BYTES_PER_SAMPLE);
    return block;
  }

  write(position: number, block: Float32Array): void {
    const bytes = Math.min(block.byteLength, (this.length - position) * BYTES_PER_SAMPLE);
    const data = new Uint8Array(block.buffer, block.byteOffset, block.byteLength);
    for (let done = 0; done < bytes;)
      done += writeSync(this.descriptor, data, done, bytes - done, position * BYTES_PER_SAMPLE + done);
  }

  add(position: number, block: Float32Array): void {
    const sum = this.read(position, block.length / CHANNELS);
    for (let index = 0; index < sum.length; index++) sum[index]! += block[index]!;
    this.write(position, sum);
  }

  /** Reads a range block by block, yielding to the event loop between blocks. */
  async *blocks(from: number = 0, to: number = this.length): AsyncGenerator<[number, Float32Array]> {
    const end = Math.min(to, this.length);
    for (let position = Math.max(0, from); position < end; position += BLOCK) {
      yield [position, this.read(position, Math.min(BLOCK, end - position))];
      await setImmediate();
    }
  }

  async scale(from: number, to: number, gainAt: (position: number) => number): Promise<void> {
    for await (const [position, block] of this.blocks(from, to))
      this.write(position, applyGain(block, position, gainAt));
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

export function applyGain(
  block: Float32Array,
  position: number,
  gainAt: (position: number) => number,
): Float32Array {
  for (let index = 0; index < block.length; index += CHANNELS) {
    const gain = gainAt(position + index / CHANNELS);
    block[index]! *= gain;
    block[index + 1]! *= gain;
  }
  return block;
}

/** Long enough to hide the step at a cut, and too short to hear as a fade. */
export const CLICK_SAMPLES = msToSamples(6);

/** Rises from 0 to 1 over `length` samples. Two opposite ramps make an equal-power crossfade. */
export const rise = (elapsed: number, length: number): number =>
  elapsed >= length ? 1 : elapsed <= 0 ? 0 : Math.sin((Math.PI / 2) * (elapsed / length));
