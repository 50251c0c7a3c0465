import { useMemo, useRef, type CSSProperties, type PointerEvent, type ReactNode } from 'react';
import { aspectOfSize, canvasSize } from '../../../clip/geometry/aspect.ts';
import { arrange, facesAt } from '../../../clip/layouts/lay-out.ts';
import { centreX, centreY, toArea } from '../../../clip/layouts/geometry.ts';
import { clamp, toFractions, type Point, type Rect } from '../../../clip/geometry/rect.ts';
import type { Area } from '../../../clip/schema/fields.ts';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { arrowKeys, onKeys } from '../controls/on-keys.ts';
import { startDrag } from '../controls/start-drag.ts';
import { LivePlayer } from '../preview/LivePlayer.tsx';
import { useOpenClip } from '../state/open-clip.tsx';
import type { CameraControl } from './use-camera-control.ts';
import { LAYOUT_KINDS } from '../../../clip/layouts/layouts.ts';

export const MOST_ZOOM = 4;
/** How far an arrow key moves the crop or a face, as a share of the frame. */
const KEY_STEP = 0.01;
const LEAST_WINDOW = 0.04;

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

/** The same cut with nothing cropped or drawn. */
const uncropped = ({ id, source, segments, tracks }: ClipProps, track?: string): ClipProps => ({
  id,
  source,
  tracks,
  muted: true,
  crop: [{ atMs: 0, track }],
  segments: segments.map(({ crop, captions, zoom, ...segment }) => segment),
});

/** The whole frame of the recording, with what the camera takes from it. Dragging sets a keyframe. */
export function CropEditor({
  control: { camera: shot, size, setHere, change },
  view: { camera, source: footage, panes, track },
}: {
  control: CameraControl;
  view: CameraControl['views'][number];
}): ReactNode {
  const { clip } = useOpenClip();
  const whole = useMemo(() => uncropped(clip, track), [clip.source, clip.segments, clip.tracks, track]);
  const box = useRef<HTMLDivElement>(null);
  const { layout = 'solo', zoom = 1, faces = [], slide } = shot.keyframe;
  const windows = arrange(camera, footage, size).panes.flatMap(({ from }, index) =>
    !panes || panes.includes(index) ? from : [],
  );
  if (windows.length === 0) return null;
  // The faces of other cameras lie outside this one's picture.
  const isHere = (rect: Rect): boolean => rect.x < footage.width && rect.x + rect.width > 0;
  const placeOf = ({ x, y, width, height }: Rect): CSSProperties => ({
    left: `${(100 * x) / footage.width}%`,
    top: `${(100 * y) / footage.height}%`,
    width: `${(100 * width) / footage.width}%`,
    height: `${(100 * height) / footage.height}%`,
  });

  /** Lets a box be moved by pointer and by key. `onMove` gets its new centre, in fractions of the frame. */
  const movable = (rect: Rect, onMove: (centre: Point, gesture?: string) => void): object => {
    const along = (centre: number, length: number, full: number, by: number): number =>
      rounded(
        clamp(centre + by * full, Math.min(full, length) / 2, full - Math.min(full, length) / 2) / full,
      );
    const moved = (by: Point): Point => ({
      x: along(centreX(rect), rect.width, footage.width, by.x),
      y: along(centreY(rect), rect.height, footage.height, by.y),
    });
    return {
      tabIndex: 0,
      role: 'application',
      style: placeOf(rect),
      onKeyDown: onKeys(
        arrowKeys(({ x, y }) => onMove(moved({ x: x * KEY_STEP, y: y * KEY_STEP }), 'nudge')),
      ),
      onPointerDown(down: PointerEvent) {
        const { clientWidth, clientHeight } = box.current!;
        startDrag(down, {
          onMove: ({ x, y }) => onMove(moved({ x: x / clientWidth, y: y / clientHeight }), 'drag'),
        });
      },
    };
  };
  // A window as tall as the frame says nothing of the subject's height, which the other aspects may need.
  const aim =
    (rect: Rect) =>
    ({ x, y }: Point, gesture?: string) =>
      setHere(
        { ...(rect.width < footage.width && { x }), ...(rect.height < footage.height && { y }) },
        gesture,
      );
  const resize = (rect: Rect) => (down: PointerEvent) => {
    const halfPx = (rect.height / footage.height) * (box.current!.clientHeight / 2);
    startDrag(down, {
      onMove: ({ y }) =>
        setHere({ zoom: rounded(clamp((zoom * halfPx) / Math.max(1, halfPx + y), 1, MOST_ZOOM)) }, 'drag'),
    });
  };
  const screenWindows = LAYOUT_KINDS[layout].showsScreen ? (slide?.parts.length ?? 1) : 0;
  /** A slide's parts hold for its whole keyframe, while a window on a screen is keyed like the solo camera. */
  const setWindow = (index: number, area: Area, gesture?: string): void =>
    slide
      ? change(
          { slide: { ...slide, parts: slide.parts.with(index, { ...slide.parts[index]!, ...area }) } },
          gesture,
        )
      : setHere({ area }, gesture);
  const moveWindow =
    (rect: Rect, index: number) =>
    ({ x, y }: Point, gesture?: string) => {
      const { width, height } = toFractions(rect, footage);
      setWindow(index, toArea({ x: x - width / 2, y: y - height / 2, width, height }), gesture);
    };
  const resizeWindow = (rect: Rect, index: number) => (down: PointerEvent) => {
    const { clientWidth, clientHeight } = box.current!;
    const start = toFractions(rect, footage);
    startDrag(down, {
      onMove({ x, y }) {
        const [width, height] = [start.width + x / clientWidth, start.height + y / clientHeight];
        setWindow(
          index,
          toArea({ ...start, width: Math.max(LEAST_WINDOW, width), height: Math.max(LEAST_WINDOW, height) }),
          'drag',
        );
      },
    });
  };

  return (
    <div
      ref={box}
      className="crop-editor"
      style={{ '--ratio': footage.width / footage.height } as CSSProperties}
    >
      <LivePlayer clip={whole} aspect={aspectOfSize(canvasSize(footage))} />
      {layout === 'solo' ? (
        <div className="crop-window" aria-label="Crop window" {...movable(windows[0]!, aim(windows[0]!))}>
          <span className="corner" onPointerDown={resize(windows[0]!)} />
        </div>
      ) : (
        <>
          {windows.map((rect, index) =>
            index < screenWindows ? (
              <div
                key={index}
                className="crop-window part"
                aria-label={`Screen window ${index + 1}`}
                {...movable(rect, moveWindow(rect, index))}
              >
                <span className="corner" onPointerDown={resizeWindow(rect, index)} />
              </div>
            ) : (
              <div key={index} className="crop-pane" style={placeOf(rect)} />
            ),
          )}
          {LAYOUT_KINDS[layout].facesNeeded > 0 &&
            facesAt(camera, footage).map(
              (rect, index) =>
                isHere(rect) && (
                  <div
                    key={index}
                    className="crop-face"
                    aria-label={`Face ${index + 1}`}
                    {...movable(rect, (centre, gesture) =>
                      change({ faces: faces.with(index, { ...faces[index]!, ...centre }) }, gesture),
                    )}
                  />
                ),
            )}
        </>
      )}
    </div>
  );
}
