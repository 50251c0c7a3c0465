import type { CSSProperties, ReactNode } from 'react';
import { AbsoluteFill, OffthreadVideo, Sequence, useCurrentFrame } from 'remotion';
import type { Pane } from '../src/clip/picture.ts';
import type { Size } from '../src/clip/rect.ts';
import type { Scene } from '../src/clip/scene.ts';
import { spanAt, type Span } from '../src/clip/timeline.ts';

/** The recording, cut and framed. */
export function Footage({ scene }: { scene: Scene }): ReactNode {
  const { timeline } = scene;
  const current = spanAt(timeline, useCurrentFrame());
  // The next segment is mounted early, so that a preview plays through the cut.
  return [...new Set([current, spanAt(timeline, current.to)])].map((span) => (
    <Sequence
      key={span.from}
      name="Footage"
      from={span.from}
      durationInFrames={span.to - span.from}
      premountFor={Math.round(timeline.fps)}
    >
      <SegmentPicture scene={scene} span={span} />
    </Sequence>
  ));
}

function SegmentPicture({ scene, span }: { scene: Scene; span: Span }): ReactNode {
  const { color, panes } = scene.pictureAt(span.from + useCurrentFrame());
  const footage = scene.footage[span.source]!;
  const file = footage.files.findLast(({ firstFrame }) => firstFrame <= span.sourceFrame);
  if (!file) return null;
  return (
    <AbsoluteFill style={{ background: color }}>
      {panes.map((pane, index) => (
        <div key={index} style={paneStyle(pane)}>
          <OffthreadVideo
            src={file.src}
            trimBefore={span.sourceFrame - file.firstFrame}
            muted={index > 0}
            toneMapped={false}
            pauseWhenBuffering
            style={videoStyle(pane, footage)}
          />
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
function videoStyle({ from, to }: Pane, source: Size): CSSProperties {
  return {
    position: 'absolute',
    width: source.width,
    height: source.height,
    maxWidth: 'none',
    objectFit: 'fill',
    transformOrigin: '0 0',
    transform: `scale(${to.width / from.width}, ${to.height / from.height}) translate(${-from.x}px, ${-from.y}px)`,
  };
}
