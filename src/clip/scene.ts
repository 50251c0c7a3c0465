import { aspectOfSize, canvasSize, frameSize, safeArea, type Aspect } from './geometry/aspect.ts';
import { cameraAt, type CameraState } from './geometry/camera.ts';
import { clipForAspect } from './schema/clip-for-aspect.ts';
import { effectApplier } from './effects/effects.ts';
import { followSpeakers } from './placement/follow-speakers.ts';
import type { FootageBySource } from './footage.ts';
import { brolls, dissolves } from './time/inserts.ts';
import { layOut } from './layouts/lay-out.ts';
import { matteReel, type Matte } from './time/matte-reel.ts';
import type { Picture } from './geometry/picture.ts';
import { isFree, placeOverlays, resized, type PlacedOverlay } from './overlays/place-overlays.ts';
import { settleOverlays } from './overlays/settle-overlays.ts';
import { makeRoom, withLowering } from './placement/make-room.ts';
import { lowerPicture } from './placement/lowering.ts';
import type { Setting } from './placement/setting.ts';
import { even } from './geometry/rect.ts';
import type { Fade, Insert } from './time/reel.ts';
import type { ClipProps, Keyframe, Segment } from './schema/plan-schema.ts';
import { shownSpans } from './time/shown-spans.ts';
import {
  buildTimeline,
  nearestFrame,
  sourceFrameAt,
  takeAt,
  type Span,
  type Timeline,
} from './time/timeline.ts';
import { joinViews } from './tracks/join-views.ts';
import { camerasOf } from './tracks/tracks-of.ts';
import { viewsOf, type View } from './tracks/views-of.ts';

/** One clip in one aspect: the geometry and timing that both engines draw from. */
export type Scene = Setting & {
  aspect: Aspect;
  inserts: Insert[];
  matte?: Matte;
  /** The finished picture's fades from and to black. */
  fades: Fade[];
};

export function buildScene(props: ClipProps, aspect: Aspect, footage: FootageBySource): Scene {
  const clip = clipForAspect(props, aspect);
  const size = frameSize(aspect);
  const timeline = buildTimeline(clip, footage[clip.source]!.fps);
  const spans = shownSpans(timeline, footage);

  const sorted = (crop: Keyframe[] = []): Keyframe[] => crop.toSorted((a, b) => a.atMs - b.atMs);
  const mainCrop = followSpeakers(sorted(clip.crop), clip.speakers, footage[clip.source]!, size);
  const crops = new Map<Segment, Keyframe[]>(
    clip.segments.map((segment) => [
      segment,
      segment.crop || segment.source ? sorted(segment.crop) : mainCrop,
    ]),
  );
  const cameraOf = (span: Span, frame: number): CameraState =>
    cameraAt(crops.get(span.segment)!, sourceFrameAt(span, frame), timeline.fps);
  const withEffects = effectApplier(clip, timeline);
  const rig = { cameras: camerasOf(clip, footage), footage, fps: timeline.fps, size };
  const viewsIn = (span: Span, frame: number): View[] => {
    const source = footage[span.source]!;
    if (source.kind === 'sound') return [];
    const camera = cameraOf(span, frame);
    const hasCameras = span.source === clip.source && rig.cameras.length > 0;
    return hasCameras ? viewsOf(camera, sourceFrameAt(span, frame), rig) : [{ camera, source }];
  };
  const pictureOf = (span: Span, frame: number): Picture =>
    joinViews(viewsIn(span, frame), ({ camera, source }) =>
      withEffects(layOut(camera, source, size), { frame, span, camera, source }),
    );

  const stage = { clip, size, safeArea: safeArea(aspect, clip.platform), timeline, footage };
  const setting = settle({
    ...stage,
    from: 0,
    to: timeline.durationInFrames,
    takes: spans,
    pictureAt: (frame) => pictureOf(takeAt(spans, frame), frame),
    cameraAt: (frame) => cameraOf(takeAt(spans, frame), frame),
    viewsAt: (frame) => viewsIn(takeAt(spans, frame), frame),
    overlays: placeOverlays(stage),
  });
  const { from, to, takes, pictureAt, overlays, lowering } = setting;
  const tailOf = (span: Span, frame: number): Picture =>
    lowering ? lowerPicture(pictureOf(span, frame), lowering, frame, size) : pictureOf(span, frame);
  return {
    ...setting,
    aspect,
    inserts: [...dissolves(spans, size, tailOf), ...brolls(overlays, footage, timeline)],
    matte: matteReel(clip, { from, to, takes, size, pictureAt }, footage),
    fades: clipFades(clip, timeline),
  };
}

/** Makes room for the hook, and moves the overlays that are free to move. Every size of a shape follows its canvas. */
function settle(setting: Setting): Setting {
  const { clip, size, footage, overlays } = setting;
  if (!clip.hook && !overlays.some(isFree)) return setting;
  const canvas = canvasSize(size);
  if (canvas.width === size.width && canvas.height === size.height) {
    const lowered = withLowering(setting, makeRoom(setting));
    return { ...lowered, overlays: settleOverlays(lowered) };
  }
  const model = buildScene({ ...clip, aspects: undefined }, aspectOfSize(canvas), footage);
  const scale = (length: number): number => even((length * size.width) / canvas.width);
  const follow = (placed: PlacedOverlay): PlacedOverlay => {
    if (!isFree(placed)) return overlays.find(({ index }) => index === placed.index)!;
    const { x, y, width, height } = placed.box;
    return resized(placed, {
      x: scale(x),
      y: scale(y),
      width: scale(width) || 2,
      height: scale(height) || 2,
    });
  };
  return { ...withLowering(setting, model.lowering), overlays: model.overlays.map(follow) };
}

export function clipFades(
  { fadeInMs = 0, fadeOutMs = 0 }: ClipProps,
  { fps, durationInFrames }: Timeline,
): Fade[] {
  const last = durationInFrames - 1;
  return [
    { gone: 0, whole: Math.min(last, nearestFrame(fadeInMs, fps)) },
    { gone: last, whole: Math.max(0, last - nearestFrame(fadeOutMs, fps)) },
  ].filter(({ gone, whole }) => gone !== whole);
}
