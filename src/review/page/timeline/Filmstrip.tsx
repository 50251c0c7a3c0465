import { memo, type ReactNode } from 'react';
import type { Segment } from '../../../clip/schema/plan-schema.ts';
import type { TimeRange } from '../../../text/word.ts';
import { LEVELS_TILE_MS } from '../../protocol.ts';
import { api } from '../api.ts';
import { Still } from '../controls/Still.tsx';
import { useFetched } from '../state/use-fetched.ts';

type Props = {
  segment: Segment;
  source: string;
  hasPicture: boolean;
  /** For each millisecond of the source. */
  pxPerMs: number;
  /** The part of the segment that is in view, in source time. */
  seen: TimeRange;
};

/** Pictures are at least this far apart. Their spacing doubles with each zoom out, so most are reused. */
const LEAST_PICTURE_PX = 72;
/** Narrower than this, a waveform shows no words, and is not worth decoding hours of sound for. */
const LEAST_TILE_PX = 40;

const waveforms = new Map<string, number[]>();

function tilesIn({ startMs, endMs }: TimeRange, lengthMs: number): number[] {
  const first = Math.floor(startMs / lengthMs);
  return Array.from(
    { length: Math.max(0, Math.ceil(endMs / lengthMs) - first) },
    (_, index) => first + index,
  );
}

/** The pictures and the waveform inside a segment's block. */
export function Filmstrip({ segment, source, hasPicture, pxPerMs, seen }: Props): ReactNode {
  const pictureMs = 125 * 2 ** Math.max(0, Math.ceil(Math.log2(LEAST_PICTURE_PX / pxPerMs / 125)));
  const place = (tile: number, lengthMs: number): { left: number; width: number } => ({
    left: (tile * lengthMs - segment.startMs) * pxPerMs,
    width: lengthMs * pxPerMs,
  });
  return (
    <div className="filmstrip" style={{ maxWidth: (segment.endMs - segment.startMs) * pxPerMs }}>
      {hasPicture &&
        tilesIn(seen, pictureMs).map((tile) => (
          <Still
            queue="strip"
            key={tile * pictureMs}
            source={source}
            atMs={tile * pictureMs}
            style={place(tile, pictureMs)}
          />
        ))}
      {LEVELS_TILE_MS * pxPerMs >= LEAST_TILE_PX &&
        tilesIn(seen, LEVELS_TILE_MS).map((tile) => (
          <Waveform key={tile} path={source} tile={tile} {...place(tile, LEVELS_TILE_MS)} />
        ))}
    </div>
  );
}

type WaveformProps = { path: string; tile: number; left: number; width: number };

const Waveform = memo(function Waveform({ path, tile, left, width }: WaveformProps): ReactNode {
  const { value: heights } = useFetched(
    `${tile} ${path}`,
    (signal) => api.waveform({ path, tile }, signal),
    waveforms,
  );
  if (!heights) return null;
  const edge = (sign: number): string[] => heights.map((height, index) => `${index},${sign * (height + 2)}`);
  return (
    <svg
      className="waveform"
      style={{ left, width }}
      viewBox={`0 -102 ${heights.length} 204`}
      preserveAspectRatio="none"
      aria-hidden
    >
      <polygon points={[...edge(1), ...edge(-1).reverse()].join(' ')} />
    </svg>
  );
});
