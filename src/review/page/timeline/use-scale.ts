import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { clamp } from '../../../clip/geometry/rect.ts';
import type { FrameRange } from '../../../clip/time/timeline.ts';
import { usePlayback } from '../state/playback.ts';

/** How the clip's frames lie across the timeline's scrolling box. */
export type Scale = {
  box: RefObject<HTMLDivElement | null>;
  pxPerFrame: number;
  /** Where frame 0 is in the box. */
  originPx: number;
  /** The frames in view, and a little more. */
  seen: FrameRange;
  frameAt: (clientX: number) => number;
  zoomBy: (factor: number) => void;
  /** Keeps the scale as it is during a drag, and with it the clip's start or its end. Undefined lets go. */
  hold: (side: 'start' | 'end' | undefined) => void;
};

/** Free on each side, so that there is room to drag an edge outwards. */
export const MARGIN_PX = 28;
const MOST_PX_PER_FRAME = 40;

export function useScale(durationInFrames: number): Scale {
  const box = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ left: 0, width: 0 });
  const [zoom, setZoom] = useState(1);
  const [held, setHeld] = useState<{ side: 'start' | 'end'; durationInFrames: number }>();
  useLayoutEffect(() => {
    const element = box.current!;
    const measure = (): void => setView({ left: element.scrollLeft, width: element.clientWidth });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure);
    measure();
    return () => observer.disconnect();
  }, []);

  const fitted = Math.max(1, view.width - 2 * MARGIN_PX) / (held?.durationInFrames ?? durationInFrames);
  const pxPerFrame = fitted * zoom;
  const originPx =
    MARGIN_PX + (held?.side === 'end' ? (held.durationInFrames - durationInFrames) * pxPerFrame : 0);

  const centre = (frame: number): void =>
    void box.current!.scrollTo({ left: originPx + frame * pxPerFrame - view.width / 2 });
  useLayoutEffect(() => centre(usePlayback.getState().frame), [zoom]);
  useEffect(() =>
    usePlayback.subscribe(({ frame }) => {
      const x = originPx + frame * pxPerFrame - view.left;
      if (!held && (x < 0 || x > view.width)) centre(frame);
    }),
  );

  return {
    ...{ box, pxPerFrame, originPx },
    seen: {
      from: (view.left - originPx - MARGIN_PX) / pxPerFrame,
      to: Math.min(durationInFrames, (view.left + view.width + MARGIN_PX - originPx) / pxPerFrame),
    },
    frameAt: (clientX) =>
      clamp(
        (clientX - box.current!.getBoundingClientRect().left + box.current!.scrollLeft - originPx) /
          pxPerFrame,
        0,
        durationInFrames - 1,
      ),
    zoomBy: (factor) => setZoom(clamp(zoom * factor, 1, Math.max(1, MOST_PX_PER_FRAME / fitted))),
    hold: (side) => setHeld(side && { side, durationInFrames }),
  };
}
