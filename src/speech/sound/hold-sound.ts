import type { MediaInfo } from '../../media/media-info.ts';
import type { TimeRange } from '../../text/word.ts';
import { readSound, SAMPLES_PER_MS, type SoundOptions } from './read-sound.ts';

/** Gives the sound of some stretches, in order, joined into one. */
export type SoundReader = (stretches: TimeRange[]) => Promise<Float32Array>;

/** This much of the recording is decoded at a time, unless one read reaches further. */
const HELD_MS = 180_000;

/**
 * Serves the `expected` reads, which are in order, and any parts of them, from few runs of ffmpeg: its start costs
 * more than decoding a minute of sound. Nothing is decoded until it is asked for. Any other read gets a run of its own.
 */
export function holdSound(media: MediaInfo, expected: TimeRange[][], options: SoundOptions): SoundReader {
  const batches: TimeRange[][] = [];
  for (const read of expected) {
    const last = batches.at(-1);
    if (last && read.at(-1)!.endMs - last[0]!.startMs <= HELD_MS) last.push(...read);
    else batches.push([...read]);
  }
  let held: { batch: TimeRange[]; sound: Promise<Float32Array> } | undefined;

  return async (stretches) => {
    const batch = batches.findLast(([first]) => first!.startMs <= stretches[0]!.startMs) ?? [];
    const spans = stretches.flatMap((stretch) => placeIn(batch, stretch) ?? []);
    if (spans.length < stretches.length) return readSound(media, stretches, options);
    if (held?.batch !== batch) held = { batch, sound: readSound(media, batch, options) };
    const sound = await held.sound;
    const joined = new Float32Array(spans.reduce((total, { from, to }) => total + to - from, 0));
    let written = 0;
    for (const { from, to } of spans) {
      joined.set(sound.subarray(from, to), written);
      written += to - from;
    }
    return joined;
  };
}

/** The samples of a stretch among those of the joined pieces, if it lies within one. */
function placeIn(
  pieces: TimeRange[],
  { startMs, endMs }: TimeRange,
): { from: number; to: number } | undefined {
  const sample = (ms: number): number => Math.round((ms - pieces[0]!.startMs) * SAMPLES_PER_MS);
  let before = 0;
  for (const piece of pieces) {
    const offset = before - sample(piece.startMs);
    if (piece.startMs <= startMs && endMs <= piece.endMs)
      return { from: offset + sample(startMs), to: offset + sample(endMs) };
    before = offset + sample(piece.endMs);
  }
  return undefined;
}
