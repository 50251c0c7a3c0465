import { restingWindow } from '../clip/geometry/camera.ts';
import type { Pane } from '../clip/geometry/picture.ts';
import { union, type Size } from '../clip/geometry/rect.ts';
import { contain } from '../clip/layouts/geometry.ts';
import { LAYOUT_KINDS } from '../clip/layouts/layouts.ts';
import type { Scene } from '../clip/scene.ts';
import type { Take } from '../clip/time/timeline.ts';
import type { Placement } from './sequence.ts';

/** In output pixels: too little to see, and enough that an eased move needs few keyframes. */
const TOLERANCE = 0.5;
const MEASURES = ['width', 'x', 'y'] as const;

/** The crop, zooms and punch-ins of one span as keyframes. A cut of the camera is two on neighbouring frames. */
export function tracePlacements(scene: Scene, span: Pick<Take, 'from' | 'to' | 'source'>): Placement[] {
  const source = scene.footage[span.source]!;
  const frames = Array.from({ length: span.to - span.from }, (_, index) => span.from + index);
  return fewestKeyframes(
    frames.map((frame) => place(mainPane(scene, frame, source), frame, source, scene.size)),
  );
}

export function place({ from, to }: Pane, frame: number, source: Size, output: Size): Placement {
  const scale = to.width / from.width;
  return {
    frame,
    width: source.width * scale,
    x: to.x + (source.width / 2 - from.x) * scale - output.width / 2,
    y: to.y + (source.height / 2 - from.y) * (to.height / from.height) - output.height / 2,
  };
}

/** One item shows one picture, so a layout of several panes gives way to its screen, or else its subject. */
function mainPane(scene: Scene, frame: number, source: Size): Pane {
  const panes = scene.pictureAt(frame).panes.filter(({ blur, isPaper }) => !blur && !isPaper);
  if (panes.length === 1) return panes[0]!;
  const { layout = 'solo', faces } = scene.cameraAt(frame).keyframe;
  const { showsScreen, facesNeeded } = LAYOUT_KINDS[layout];
  if (showsScreen && panes.length > facesNeeded) {
    const from = panes
      .slice(0, panes.length - facesNeeded)
      .map((pane) => pane.from)
      .reduce(union);
    return { from, to: contain(from, { x: 0, y: 0, ...scene.size }) };
  }
  const { x, y } = faces?.[0] ?? {};
  return { from: restingWindow({ x, y }, source, scene.size), to: { x: 0, y: 0, ...scene.size } };
}

/** Draws each straight line on for as long as it passes near every frame on its way. */
export function fewestKeyframes(all: Placement[]): Placement[] {
  const kept = all.slice(0, 1);
  const anySlope = (): { least: number; most: number }[] =>
    MEASURES.map(() => ({ least: -Infinity, most: Infinity }));
  const slopeTo = (point: Placement, measure: (typeof MEASURES)[number], offset = 0): number =>
    (point[measure] + offset - kept.at(-1)![measure]) / (point.frame - kept.at(-1)!.frame);

  let allowed = anySlope();
  all.slice(1).forEach((point, before) => {
    const fits = MEASURES.every((measure, index) => {
      const slope = slopeTo(point, measure);
      return allowed[index]!.least <= slope && slope <= allowed[index]!.most;
    });
    if (!fits) kept.push(all[before]!);
    allowed = (fits ? allowed : anySlope()).map(({ least, most }, index) => ({
      least: Math.max(least, slopeTo(point, MEASURES[index]!, -TOLERANCE)),
      most: Math.min(most, slopeTo(point, MEASURES[index]!, TOLERANCE)),
    }));
  });
  const last = all.at(-1);
  return last && MEASURES.some((measure) => last[measure] !== kept.at(-1)![measure]) ? [...kept, last] : kept;
}
