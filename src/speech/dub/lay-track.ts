import { open, type FileHandle } from 'node:fs/promises';
import type { TimeRange, Word } from '../../text/word.ts';
import type { JobOptions } from '../../job.ts';
import { fileArg } from '../../media/ffmpeg.ts';
import { spreadWords, wordsOf } from '../align/spread-words.ts';
import type { Line } from '../translate/open-translator.ts';
import { fitLine } from './fit-line.ts';
import { readTake, toSamples, TRACK_RATE } from './read-take.ts';

/** A line and its sound file. With no slot, it follows the line before at its own pace. */
export type Recorded = Line & { take: string; slot?: TimeRange };

/** A line that is too long for its time even at the highest speed. `line` counts from 1. */
export type Overrun = { line: number; text: string; startMs: number; overMs: number };

export type VoiceTrack = {
  /** The ffmpeg arguments that read it. */
  input: string[];
  /** The words of each line, as they are now said. */
  lines: Word[][];
  overruns: Overrun[];
  endMs: number;
};

const SENTENCE_PAUSE_MS = 350;
/** A shorter overrun is only the decay of the last sound, and is not reported. */
const INAUDIBLE_OVERRUN_MS = 30;

/**
 * Writes the lines into one raw sound file, a line in memory at a time. Each is placed by its own time and not by
 * the length of those before it, so nothing drifts.
 */
export async function layTrack(
  lines: Recorded[],
  file: string,
  { limitMs = Infinity, signal, onProgress, onWarning }: JobOptions & { limitMs?: number },
): Promise<VoiceTrack> {
  const input = ['-f', 'f32le', '-ar', String(TRACK_RATE), '-ac', '1', '-i', fileArg(file)];
  const track: VoiceTrack = { input, lines: [], overruns: [], endMs: 0 };
  const handle = await open(file, 'w+');
  try {
    for (const [index, { text, speaker, slot, take: takeFile }] of lines.entries()) {
      const nextMs = lines[index + 1]?.slot?.startMs ?? Infinity;
      const room = slot
        ? { startMs: slot.startMs, endMs: Math.min(limitMs, Math.max(slot.endMs, nextMs)) }
        : { startMs: index === 0 ? 0 : track.endMs + SENTENCE_PAUSE_MS, endMs: Infinity };
      const natural = await readTake(takeFile, 1, signal);
      if (natural.lengthMs === 0) onWarning?.(`The voice said nothing for line ${index + 1}: "${text}".`);
      const { startMs, speed, overMs } = fitLine(natural.lengthMs, room, track.endMs);
      const { samples, runs, lengthMs } = speed === 1 ? natural : await readTake(takeFile, speed, signal);
      await mixInto(handle, toSamples(startMs), samples);

      const placed = runs.map((run) => ({ startMs: startMs + run.startMs, endMs: startMs + run.endMs }));
      track.lines.push(spreadWords(wordsOf(text, speaker), placed));
      track.endMs = Math.max(track.endMs, startMs + lengthMs);
      if (overMs > INAUDIBLE_OVERRUN_MS)
        track.overruns.push({ line: index + 1, text, startMs: room.startMs, overMs });
      onProgress?.({ stage: 'speak', task: 'Fitting the lines', progress: (index + 1) / lines.length });
    }
  } finally {
    await handle.close();
  }
  return track;
}

/** A file that is written past its end fills with zeros, which are silence. */
async function mixInto(handle: FileHandle, firstSample: number, samples: Float32Array): Promise<void> {
  const mix = new Float32Array(samples.length);
  const [bytes, position] = [new Uint8Array(mix.buffer), firstSample * mix.BYTES_PER_ELEMENT];
  await handle.read(bytes, 0, bytes.length, position);
  samples.forEach((sample, index) => (mix[index]! += sample));
  await handle.write(bytes, 0, bytes.length, position);
}
