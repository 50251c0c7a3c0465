import { useId, type CSSProperties, type ReactNode } from 'react';
import { AbsoluteFill, Sequence, useCurrentFrame, useVideoConfig } from 'remotion';
import type { FootageBySource } from '../../src/clip/footage.ts';
import type { Pane } from '../../src/clip/geometry/picture.ts';
import type { Size } from '../../src/clip/geometry/rect.ts';
import type { Reel } from '../../src/clip/time/reel.ts';
import { takeAt, type Take } from '../../src/clip/time/timeline.ts';
import { toneMatrix } from '../../src/clip/effects/tone.ts';
import { SourceFrame } from './SourceFrame.tsx';

type Props = {
  reel: Reel;
  footage: FootageBySource;
  /** By the clip's frame. Without it, the footage is silent. */
  volumeAt?: (frame: number) => number;
};

/** A reel, cut and framed. */
export function Footage({ reel, ...rest }: Props): ReactNode {
  const { fps } = useVideoConfig();
  const current = takeAt(reel.takes, useCurrentFrame());
  // The next take is mounted early, so that a preview plays through the cut.
  return [...new Set([current, takeAt(reel.takes, current.to)])].map((take) => {
    const from = Math.max(take.from, reel.from);
    return (
      <Sequence
        key={from}
        name="Footage"
        from={from}
        durationInFrames={take.to - from}
        premountFor={Math.round(fps)}
      >
        <TakePicture reel={reel} take={take} from={from} {...rest} />
      </Sequence>
    );
  });
}

function TakePicture({
  reel,
  take,
  from,
  footage,
  volumeAt,
}: Props & { take: Take; from: number }): ReactNode {
  const { color, panes, tone, concealed } = reel.pictureAt(from + useCurrentFrame());
  const source = footage[take.source]!;
  const filter = useId();
  return (
    <AbsoluteFill style={{ background: color, filter: tone && `url("#${filter}")` }}>
      {tone && (
        <svg style={{ position: 'absolute' }} width={0} height={0}>
          <filter id={filter} colorInterpolationFilters="sRGB" x={0} y={0} width={1} height={1}>
            <feColorMatrix values={toneMatrix(tone).join(' ')} />
          </filter>
        </svg>
      )}
      {panes.map((pane, index) => (
        <div key={index} style={paneStyle(pane)}>
          <div style={sourceStyle(pane, source)}>
            <SourceFrame
              {...{ take, from, source, concealed }}
              volumeAt={index === 0 ? volumeAt : undefined}
            />
          </div>
        </div>
      ))}
    </AbsoluteFill>
  );
}

function paneStyle({ to, radius, blur, brightness }: Pane): CSSProperties {
  const filters = [
    blur ? `blur(${blur}px)` : '',
    brightness === undefined ? '' : `brightness(${brightness})`,
  ];
  return {
    position: 'absolute',
    left: to.x,
    top: to.y,
    width: to.width,
    height: to.height,
    overflow: 'hidden',
    borderRadius: radius,
    filter: filters.join(' ').trim() || undefined,
  };
}

/** A transform, because the browser rounds `left` and `width` to whole pixels, which would make a slow pan step. */
function sourceStyle({ from, to }: Pane, source: Size): CSSProperties {
  return {
    position: 'absolute',
    width: source.width,
    height: source.height,
    background: '#000',
    transformOrigin: '0 0',
    transform: `scale(${to.width / from.width}, ${to.height / from.height}) translate(${-from.x}px, ${-from.y}px)`,
  };
}
