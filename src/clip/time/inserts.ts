import { restingWindow } from '../geometry/camera.ts';
import type { FootageBySource } from '../footage.ts';
import type { Picture } from '../geometry/picture.ts';
import { fillsFrame, mediaOf } from '../overlays/overlay-kinds.ts';
import type { PlacedOverlay } from '../overlays/place-overlays.ts';
import type { Size } from '../geometry/rect.ts';
import { ORDER, type Fade, type Insert } from './reel.ts';
import { nearestFrame, type Span, type Timeline } from './timeline.ts';

const BROLL_FADE_MS = 200;
/** An inset's corner radius, as a share of its shorter side. */
const CORNER = 0.06;

/** The tail of each segment that dissolves into the next. */
export function dissolves(
  spans: Span[],
  size: Size,
  pictureOf: (span: Span, frame: number) => Picture,
): Insert[] {
  return spans
    .filter(({ tail }) => tail > 0)
    .map((span) => ({
      from: span.to,
      to: span.to + span.tail,
      takes: [{ ...span, to: span.to + span.tail }],
      size,
      pictureAt: (frame) => pictureOf(span, frame),
      at: { x: 0, y: 0 },
      radius: 0,
      fades: [{ whole: span.to - 1, gone: span.to + span.tail }],
      order: ORDER.dissolve,
    }));
}

export function brolls(
  overlays: PlacedOverlay[],
  footage: FootageBySource,
  { fps, durationInFrames }: Timeline,
): Insert[] {
  return overlays.flatMap(({ overlay, from, to, box, order }) => {
    const media = mediaOf(overlay);
    if (!media?.isFootage) return [];
    const { source, startMs } = media;
    const entrance = 'entrance' in overlay ? overlay.entrance : undefined;
    const size = { width: box.width, height: box.height };
    const pane = { from: restingWindow({}, footage[source]!, size), to: { x: 0, y: 0, ...size } };
    const frames =
      entrance === 'none' ? 0 : Math.min(nearestFrame(BROLL_FADE_MS, fps), Math.floor((to - from) / 2));
    const fades: Fade[] = [];
    if (frames > 0 && from > 0) fades.push({ gone: from - 1, whole: from - 1 + frames });
    if (frames > 0 && to < durationInFrames) fades.push({ whole: to - frames, gone: to });
    return [
      {
        from,
        to,
        takes: [{ from, to, source, sourceFrame: nearestFrame(startMs, fps), speed: 1 }],
        size,
        pictureAt: () => ({ color: '#000000', panes: [pane] }),
        at: { x: box.x, y: box.y },
        radius: fillsFrame(overlay) ? 0 : Math.round(Math.min(size.width, size.height) * CORNER),
        fades,
        order,
      },
    ];
  });
}
