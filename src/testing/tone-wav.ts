import type { TimeRange } from '../text/word.ts';
import { encodeWav } from '../speech/voices/encode-wav.ts';

/** A WAV file that is silent but for a tone in these ranges. */
export function toneWav(ranges: TimeRange[], durationMs: number, { hertz = 440, sampleRate = 8000 } = {}) {
  const samples = new Float32Array((durationMs * sampleRate) / 1000);
  for (const { startMs, endMs } of ranges) {
    for (let at = Math.round((startMs * sampleRate) / 1000); at < (endMs * sampleRate) / 1000; at++)
      samples[at] = 0.2 * Math.sin((2 * Math.PI * hertz * at) / sampleRate);
  }
  return encodeWav([samples], sampleRate);
}
