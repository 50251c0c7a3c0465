import type { Input } from 'mediabunny';

/** Decodes a stretch of a recording to mono in a browser. Averaging is resampling enough for a picture of it. */
export async function readSamples(
  input: Input,
  firstSample: number,
  samples: number,
  sampleRate: number,
): Promise<Float32Array> {
  const { AudioBufferSink } = await import('mediabunny');
  const [sums, counts] = [new Float32Array(samples), new Uint16Array(samples)];
  const track = await input.getPrimaryAudioTrack();
  if (!track || !(await track.canDecode())) return sums;
  const buffers = new AudioBufferSink(track).buffers(
    firstSample / sampleRate,
    (firstSample + samples) / sampleRate,
  );
  for await (const { buffer, timestamp } of buffers) {
    for (let channel = 0; channel < buffer.numberOfChannels; channel++) {
      buffer.getChannelData(channel).forEach((value, offset) => {
        const index = Math.floor((timestamp + offset / buffer.sampleRate) * sampleRate) - firstSample;
        if (index < 0 || index >= samples) return;
        sums[index]! += value;
        counts[index]!++;
      });
    }
  }
  return sums.map((sum, index) => sum / (counts[index] || 1));
}
