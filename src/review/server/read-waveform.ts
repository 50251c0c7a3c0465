import { clamp } from '../../clip/geometry/rect.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { readLevels } from '../../media/decode/read-levels.ts';
import { LEVELS_TILE_MS } from '../protocol.ts';

/** Room tone lies below this, and is drawn flat so that pauses show. */
const QUIETEST_DECIBELS = -52;
const LOUDEST_DECIBELS = -8;

/** The heights, from 0 to 100, of the waveform in one tile of a recording. */
export async function readWaveform(media: MediaInfo, tile: number, signal?: AbortSignal): Promise<number[]> {
  const startMs = tile * LEVELS_TILE_MS;
  if (startMs >= media.durationMs) return [];
  const { decibels } = await readLevels(media, { startMs, endMs: startMs + LEVELS_TILE_MS }, { signal });
  return decibels.map((level) => {
    const share = clamp((level - QUIETEST_DECIBELS) / (LOUDEST_DECIBELS - QUIETEST_DECIBELS), 0, 1);
    // Squared, or all speech would be one even band.
    return Math.round(100 * share ** 2);
  });
}
