import { useId, type CSSProperties, type ReactNode } from 'react';
import { AbsoluteFill, Sequence, useCurrentFrame, useRemotionEnvironment, useVideoConfig } from 'remotion';
import type { FootageBySource } from '../../src/clip/footage.ts';
import type { Pane } from '../../src/clip/geometry/picture.ts';
import type { Size } from '../../src/clip/geometry/rect.ts';
import type { Reel } from '../../src/clip/time/reel.ts';
import { sourceFrameAt, takeAt, type Take } from '../../src/clip/time/timeline.ts';
import { toneMatrix } from '../../src/clip/effects/tone.ts';
import { SourceFrame } from './SourceFrame.tsx';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { takeOf } from '../../src/clip/tracks/take-of.ts';
import { camerasOf } from '../../src/clip/tracks/tracks-of.ts';
import { feedOf } from '../../src/clip/tracks/views-of.ts';

type Props = {
  reel: Reel;
  footage: FootageBySource;
  /** By the clip's frame. Without it, the footage is silent. */
  volumeAt?: (frame: number) => number;
  /** Given for a clip's own reel. If it has tracks, `Soundtrack` plays their mix in place of its sound. */
  clip?: ClipProps;
};

const UNSEEN = { x: 0, y: 0, width: 2, height: 2 };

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
  clip,
}: Props & { take: Take; from: number }): ReactNode {
  const frame = from + useCurrentFrame();
  const { fps } = useVideoConfig();
  const { isRendering } = useRemotionEnvironment();
  const { color, panes, tone, concealed } = reel.pictureAt(frame);
  const filter = useId();
  const hasTracks = clip?.source === take.source && Boolean(clip.tracks?.length);

  // In a preview every camera plays on unseen, so that a cut to it does not wait for its file.
  const waiting = (hasTracks && !isRendering ? camerasOf(clip, footage) : [])
    .map((track) => feedOf(track, sourceFrameAt(take, frame), fps))
    .filter(({ source }) => !panes.some(({ feed }) => feed?.source === source))
    .map((feed): Pane => ({ from: UNSEEN, to: UNSEEN, feed }));
  const drawn = [...panes, ...waiting].map((pane, index, all) => {
    const own = takeOf(take, pane.feed);
    const source = footage[own.source]!;
    const nth = all.slice(0, index).filter(({ feed }) => feed?.source === pane.feed?.source).length;
    // A camera may start in the middle of the take.
    const start = Math.max(
      from,
      own.sourceFrame < 0 ? take.from + Math.ceil(-own.sourceFrame / take.speed) : 0,
    );
    if (start > frame) return null;
    return (
      <div key={`${nth} ${own.source}`} style={{ ...paneStyle(pane), opacity: index < panes.length ? 1 : 0 }}>
        <div style={sourceStyle(pane, source)}>
          <Sequence from={start - from} layout="none" showInTimeline={false}>
            <SourceFrame
              {...{ take: own, from: start, source, concealed: pane.feed?.concealed ?? concealed }}
              volumeAt={index === 0 && !hasTracks ? volumeAt : undefined}
            />
          </Sequence>
        </div>
      </div>
    );
  });

  return (
    <AbsoluteFill style={{ background: color, filter: tone && `url("#${filter}")` }}>
      {tone && (
        <svg style={{ position: 'absolute' }} width={0} height={0}>
          <filter id={filter} colorInterpolationFilters="sRGB" x={0} y={0} width={1} height={1}>
            <feColorMatrix values={toneMatrix(tone).join(' ')} />
          </filter>
        </svg>
      )}
      {drawn}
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
