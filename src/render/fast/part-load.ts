// What a part asks of the machine, and so how ffmpeg is best run for it.
import { availableParallelism } from 'node:os';
import type { Size } from '../../clip/geometry/rect.ts';
import type { Encoding } from '../encoding.ts';

const FEW_CORES = 2;
const HEAVY_FILTERS = /\b(perspective|zscale|tonemap|lut3d|colorspace=all|bwdif|gblur)\b/;

const isAtMost1080p = ({ width, height }: Size): boolean => width * height <= 1920 * 1080;
const hasFewCores = (): boolean => availableParallelism() <= FEW_CORES;

/**
 * Arguments for before an input. On two cores x264 keeps both busy, so threads for a decoder or for filters only add
 * their own cost, about a twentieth of a part's, unless that stage is heavy enough to hold the encoder up.
 */
export const decoderThreads = (source: Size): string[] =>
  hasFewCores() && isAtMost1080p(source) ? ['-threads', '1'] : [];

export const filterThreads = (graph: string): string[] =>
  hasFewCores() && !HEAVY_FILTERS.test(graph) ? ['-filter_complex_threads', '1'] : [];

/** x264 takes three threads for two cores, to cover its waits. Beside other encoders, the third only costs. */
export const encoderThreads = (encoders: number): string[] =>
  hasFewCores() && encoders > 1 ? ['-threads', String(FEW_CORES)] : [];

/** Whether two such parts need no more memory than one in three aspects. The slow preset holds twice the frames. */
export const isLightPart = (
  { decoded, encoded }: Record<'decoded' | 'encoded', Size[]>,
  { quality, encoder = 'x264' }: Encoding,
): boolean =>
  encoder === 'x264' &&
  quality !== 'high' &&
  [decoded, encoded].every((sizes) => sizes.length <= 1 && sizes.every(isAtMost1080p));
