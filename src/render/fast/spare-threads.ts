// On two cores x264 keeps both busy. Threads for a decoder or for filters then only add their own cost, about a
// twentieth of a part's, unless that stage is heavy enough to hold the encoder up.
import { availableParallelism } from 'node:os';
import type { VideoInfo } from '../../media/media-info.ts';

const FEW_CORES = 2;
const LIGHT_PIXELS = 1920 * 1080;
const HEAVY_FILTERS = /\b(perspective|zscale|tonemap|lut3d|colorspace=all|bwdif|gblur)\b/;

const hasFewCores = (): boolean => availableParallelism() <= FEW_CORES;

/** Arguments for before a part's input. */
export const decoderThreads = ({ width, height }: VideoInfo): string[] =>
  hasFewCores() && width * height <= LIGHT_PIXELS ? ['-threads', '1'] : [];

export const filterThreads = (graph: string): string[] =>
  hasFewCores() && !HEAVY_FILTERS.test(graph) ? ['-filter_complex_threads', '1'] : [];
