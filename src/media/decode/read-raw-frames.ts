import type { Readable } from 'node:stream';

/** Fills `bytes` from a stream of raw video, and yields each time that it holds a whole frame. */
export async function* readRawFrames(stream: Readable, bytes: Uint8Array): AsyncGenerator<number> {
  let [filled, index] = [0, 0];
  for await (let chunk of stream as AsyncIterable<Buffer>) {
    while (chunk.length > 0) {
      const taken = chunk.copy(bytes, filled);
      chunk = chunk.subarray(taken);
      filled = (filled + taken) % bytes.length;
      if (filled === 0) yield index++;
    }
  }
}
