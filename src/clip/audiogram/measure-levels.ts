import { getWaveformPortion, visualizeAudio, type MediaUtilsAudioData } from '@remotion/media-utils';
import { mergeRanges } from '../time/merge-ranges.ts';
import type { FrameRange } from '../time/timeline.ts';

/** Gives mono samples of the recording, with silence where it has none. */
export type ReadSamples = (firstSample: number, samples: number, sampleRate: number) => Promise<Float32Array>;

/** Enough for all that a voice does. */
const SAMPLE_RATE = 12_000;
const BINS = 256;
const BANDS = 16;
const LOWEST_HERTZ = 100;
const HIGHEST_HERTZ = 5000;
/** Measuring through a shorter gap is quicker than starting a decoder again. */
const LONGEST_SKIP_SECONDS = 10;
/** Bounds the samples in memory. */
const BLOCK_FRAMES = 3600;
/** The share of frames that stay under full height, so that one cough does not flatten the rest. */
const FULL_HEIGHT_QUANTILE = 0.97;
/** No quieter sound fills the height (about -54 dB), nor a band with under this share of the strongest. */
const QUIETEST = { loudness: 0.002, band: 0.0005, shareOfStrongest: 0.03 };
/** A band jumps up and sinks back over about this long, which reads as motion and not as flicker. */
const RELEASE_SECONDS = 0.11;
/** Below 1 lifts quiet sounds, as hearing does. */
const CURVE = 0.7;

/** The first bin of each band, and the end of the last: even in pitch, and at least a bin wide. */
const EDGES = Array.from({ length: BANDS + 1 }, (_, band) => {
  const binOf = (hertz: number): number => Math.round((hertz * 2 * BINS) / SAMPLE_RATE);
  return Math.max(
    binOf(LOWEST_HERTZ) + band,
    binOf(LOWEST_HERTZ * (HIGHEST_HERTZ / LOWEST_HERTZ) ** (band / BANDS)),
  );
});

/** By source frame: its loudness and then its bands from the lowest up, each from 0 to 100. */
export async function measureLevels(
  ranges: FrameRange[],
  fps: number,
  read: ReadSamples,
): Promise<Record<number, number[]>> {
  const rows = new Map<number, number[]>();
  for (const range of mergeRanges(ranges, LONGEST_SKIP_SECONDS * fps)) {
    for (let from = range.from; from < range.to; from += BLOCK_FRAMES) {
      const block = await measureBlock({ from, to: Math.min(range.to, from + BLOCK_FRAMES) }, fps, read);
      block.forEach((row, offset) => rows.set(from + offset, row));
    }
  }

  const full = fullHeights([...rows.values()]);
  const kept = Math.exp(-1 / (RELEASE_SECONDS * fps));
  const levels: Record<number, number[]> = {};
  for (const [frame, row] of rows) {
    levels[frame] = row.map((value, index) => {
      const held = index === 0 ? 0 : (levels[frame - 1]?.[index] ?? 0) * kept;
      return Math.floor(Math.max(held, 100 * Math.min(1, value / full[index]!) ** CURVE));
    });
  }
  return levels;
}

async function measureBlock({ from, to }: FrameRange, fps: number, read: ReadSamples): Promise<number[][]> {
  const sampleOf = (frame: number): number => Math.round((frame * SAMPLE_RATE) / fps);
  const first = Math.max(0, sampleOf(from) - BINS);
  const samples = await read(first, sampleOf(to) + 2 * BINS - first, SAMPLE_RATE);
  // visualizeAudio scales by the peak, and remembers that by id. With the peak at 1, blocks can be compared.
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  if (peak === 0) return Array.from({ length: to - from }, () => Array<number>(BANDS + 1).fill(0));
  const audioData: MediaUtilsAudioData = {
    channelWaveforms: [samples.map((sample) => sample / peak)],
    sampleRate: SAMPLE_RATE,
    durationInSeconds: samples.length / SAMPLE_RATE,
    numberOfChannels: 1,
    resultId: 'reelwright-full-scale',
    isRemote: false,
  };
  const common = { audioData, dataOffsetInSeconds: first / SAMPLE_RATE };
  return Array.from({ length: to - from }, (_, offset) => {
    const frame = from + offset;
    const during = { startTimeInSeconds: frame / fps, durationInSeconds: 1 / fps };
    const [portion] = getWaveformPortion({ ...common, ...during, numberOfSamples: 1, normalize: false });
    const bins = visualizeAudio({
      ...common,
      frame: frame + 0.5,
      fps,
      numberOfSamples: BINS,
      smoothing: false,
      optimizeFor: 'speed',
    });
    const bands = EDGES.slice(1).map((end, band) => Math.max(0, ...bins.slice(EDGES[band], end)));
    return [portion!.amplitude, ...bands].map((value) => value * peak);
  });
}

/** For each column of the rows, the value that fills the height. */
function fullHeights(rows: number[][]): number[] {
  const [loudness, ...bands] = Array.from({ length: BANDS + 1 }, (_, index) => {
    const sorted = Float32Array.from(rows, (row) => row[index]!).sort();
    return sorted[Math.floor(FULL_HEIGHT_QUANTILE * sorted.length)] ?? 0;
  });
  const least = Math.max(QUIETEST.band, QUIETEST.shareOfStrongest * Math.max(...bands));
  return [Math.max(loudness!, QUIETEST.loudness), ...bands.map((band) => Math.max(band, least))];
}
