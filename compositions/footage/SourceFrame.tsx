import { useCallback, useLayoutEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { Freeze, Img, OffthreadVideo, useCurrentFrame, useRemotionEnvironment } from 'remotion';
import type { Footage } from '../../src/clip/footage.ts';
import type { Concealed } from '../../src/clip/geometry/picture.ts';
import type { Size } from '../../src/clip/geometry/rect.ts';
import { sourceFrameAt, type Take } from '../../src/clip/time/timeline.ts';

type Props = {
  take: Take;
  /** The clip's frame on which the sequence around it starts. */
  from: number;
  source: Footage;
  concealed?: Concealed[];
  volumeAt?: (frame: number) => number;
};

const WHOLE: CSSProperties = {
  position: 'absolute',
  width: '100%',
  height: '100%',
  maxWidth: 'none',
  objectFit: 'fill',
};

/** The source's whole frame at its own size, with its concealed areas. */
export function SourceFrame({ take, from, source, concealed = [], volumeAt }: Props): ReactNode {
  const frame = from + useCurrentFrame();
  const { isRendering } = useRemotionEnvironment();
  const mosaics = useRef(new Map<HTMLCanvasElement, Concealed>());
  const shown = useRef<CanvasImageSource>(null);
  const { width, height } = source;
  const onFrame = useCallback(
    (image: CanvasImageSource) => {
      shown.current = image;
      mosaics.current.forEach((part, canvas) => drawMosaic(canvas, image, part, { width, height }));
    },
    [width, height],
  );
  // A held frame does not load again when a mosaic comes over it.
  useLayoutEffect(() => void (shown.current && onFrame(shown.current)));

  // A drifting camera's count slips by a frame now and then, so its file is found by the frame on show.
  const file =
    source.files.findLast(({ firstFrame }) => firstFrame <= sourceFrameAt(take, frame)) ?? source.files[0];
  if (!file) return null;
  const common = {
    src: file.src,
    style: WHOLE,
    toneMapped: false,
    pauseWhenBuffering: true,
    onVideoFrame: onFrame,
  };
  const firstFrame = sourceFrameAt(take, from) - file.firstFrame;
  // At another speed, Remotion would round to a different frame than the fast engine does.
  const isStepped = take.speed === 0 || firstFrame < 0 || (take.speed !== 1 && isRendering && !volumeAt);

  return (
    <>
      {source.kind === 'still' ? (
        <Img src={file.src} style={WHOLE} onImageFrame={onFrame} />
      ) : isStepped ? (
        <Freeze frame={0}>
          <OffthreadVideo {...common} muted trimBefore={sourceFrameAt(take, frame) - file.firstFrame} />
        </Freeze>
      ) : (
        <OffthreadVideo
          {...common}
          trimBefore={firstFrame}
          playbackRate={take.speed}
          muted={!volumeAt}
          volume={(played) => volumeAt?.(from + played) ?? 1}
        />
      )}
      {concealed.map((part, index) => {
        const { x: left, y: top, ...size } = part.area;
        const style: CSSProperties = { position: 'absolute', left, top, ...size };
        if (!part.cells)
          return <div key={index} style={{ ...style, backdropFilter: `blur(${part.blur}px)` }} />;
        const track = (canvas: HTMLCanvasElement): (() => void) => {
          mosaics.current.set(canvas, part);
          return () => void mosaics.current.delete(canvas);
        };
        return (
          <canvas key={index} ref={track} {...part.cells} style={{ ...style, imageRendering: 'pixelated' }} />
        );
      })}
    </>
  );
}

function drawMosaic(
  canvas: HTMLCanvasElement,
  image: CanvasImageSource,
  { area }: Concealed,
  source: Size,
): void {
  const context = canvas.getContext('2d')!;
  const [across, down] = [canvas.width / area.width, canvas.height / area.height];
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, -area.x * across, -area.y * down, source.width * across, source.height * down);
}
