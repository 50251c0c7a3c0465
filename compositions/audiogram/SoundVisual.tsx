import { createSmoothSvgPath } from '@remotion/media-utils';
import type { ReactNode } from 'react';
import { useCurrentFrame, useVideoConfig } from 'remotion';
import type { Visual } from '../../src/clip/audiogram/schema.ts';
import type { Size } from '../../src/clip/geometry/rect.ts';

/** The loudness and then the bands of a frame of the clip, from 0 to 100. Empty where nothing is heard. */
type LevelsAt = (frame: number) => number[];
type Drawn = Size & { frame: number; fps: number; levelsAt: LevelsAt };
type Props = { kind: Exclude<Visual, 'none'>; size: Size; color: string; levelsAt: LevelsAt };

const BAR = 12;
const PITCH = 20;
const WAVEFORM_BAR_SECONDS = 1 / 15;

/** The moving part of an audiogram. Its origin is its centre. */
export function SoundVisual({ kind, size: { width, height }, color, levelsAt }: Props): ReactNode {
  const drawn = { width, height, levelsAt, frame: useCurrentFrame(), fps: useVideoConfig().fps };
  return (
    <svg
      viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`}
      style={{ display: 'block', width, height, color }}
    >
      <g stroke="currentColor" fill="currentColor" strokeWidth={BAR} strokeLinecap="round">
        {{ spectrum, waveform, ribbon }[kind](drawn)}
      </g>
    </svg>
  );
}

const bar = (x: number, level: number, height: number): string => {
  const length = Math.round((level / 100) * (height - BAR));
  return `M${x} ${-length / 2}v${length}`;
};

/** The level between bands: 0 is the lowest and 1 the highest. It dies away towards the highest, at the ends. */
function bandAt([, ...bands]: number[], place: number): number {
  const position = place * (bands.length - 1);
  const [below = 0, above = below] = [bands[Math.floor(position)], bands[Math.ceil(position)]];
  return (below + (above - below) * (position % 1)) * (1 - 0.75 * place ** 2);
}

/** Bars in place, the lowest pitch in the middle. */
function spectrum({ width, height, frame, levelsAt }: Drawn): ReactNode {
  const levels = levelsAt(frame);
  const side = Math.floor((width - BAR) / 2 / PITCH);
  const bars = Array.from({ length: 2 * side + 1 }, (_, index) =>
    bar((index - side) * PITCH, bandAt(levels, Math.abs(index - side) / side), height),
  );
  return <path d={bars.join('')} />;
}

/** Bars of loudness that travel left. Those past the middle have been heard. */
function waveform({ width, height, frame, fps, levelsAt }: Drawn): ReactNode {
  const frames = Math.round(WAVEFORM_BAR_SECONDS * fps);
  const side = Math.ceil(width / 2 / PITCH);
  return Array.from({ length: 2 * side + 2 }, (_, place) => {
    const index = Math.floor(frame / frames) + place - side;
    const x = Math.round((index - frame / frames) * PITCH);
    const level = Math.max(
      ...Array.from({ length: frames }, (_, step) => levelsAt(index * frames + step)[0] ?? 0),
    );
    const nearEdge = Math.min(1, Math.max(0, (width / 2 - BAR / 2 - Math.abs(x)) / (4 * PITCH)));
    return (
      <path
        key={place}
        d={bar(x, level, height)}
        stroke={x > 0 ? '#fff' : undefined}
        opacity={nearEdge * (x > 0 ? 0.4 : 1)}
      />
    );
  });
}

/** Smooth shapes of the spectrum, with those of the moments before behind it. */
function ribbon({ width, height, frame, fps, levelsAt }: Drawn): ReactNode {
  const side = 12;
  return [0.2, 0.1, 0].map((secondsAgo, layer) => {
    const levels = levelsAt(frame - Math.round(secondsAgo * fps));
    const points = Array.from({ length: 2 * side + 1 }, (_, index) => {
      const place = (index - side) / side;
      // Every other point is held back, which makes lobes of a spectrum that would be one hump.
      const reach = Math.abs(place) === 1 ? 0 : (index + layer) % 2 ? 0.3 : 0.9;
      return {
        x: place * (width / 2 - BAR),
        y: Math.round((reach * bandAt(levels, Math.abs(place)) * height) / 200),
      };
    });
    const edge = (sign: number): string =>
      createSmoothSvgPath({ points: points.map(({ x, y }) => ({ x, y: sign * y })) });
    return (
      <path
        key={layer}
        d={edge(1) + edge(-1)}
        strokeWidth={4}
        color={layer === 1 ? '#fff' : undefined}
        opacity={secondsAgo ? 0.3 : 1}
      />
    );
  });
}
