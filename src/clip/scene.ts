import { frameSize, safeArea, type Aspect } from './geometry/aspect.ts';
import { cameraAt, type CameraState } from './geometry/camera.ts';
import { clipForAspect } from './schema/clip-for-aspect.ts';
import { effectApplier } from './effects/effects.ts';
import { followSpeakers } from './placement/follow-speakers.ts';
import type { FootageBySource } from './footage.ts';
import { brolls, dissolves } from './time/inserts.ts';
import { layOut } from './layouts/lay-out.ts';
import { matteReel, type Matte } from './time/matte-reel.ts';
import type { Picture } from './geometry/picture.ts';
import { placeOverlays, type PlacedOverlay } from './overlays/place-overlays.ts';
import type { Rect } from './geometry/rect.ts';
import type { Fade, Insert, Reel } from './time/reel.ts';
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

/** One clip in one aspect: the geometry and timing that both engines draw from. Its `Reel` fields are the footage. */
export type Scene = Reel & {
  /** With the aspect's own fields in place. */
  clip: ClipProps;
  aspect: Aspect;
  safeArea: Rect;
  timeline: Timeline;
  footage: FootageBySource;
  cameraAt: (frame: number) => CameraState;
  /** What is seen on a frame: one view, or one for each track that the shot shows. */
  viewsAt: (frame: number) => View[];
  overlays: PlacedOverlay[];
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

  const setting = { clip, aspect, size, safeArea: safeArea(aspect, clip.platform), timeline, footage };
  const overlays = placeOverlays(setting);
  const reel: Reel = {
    from: 0,
    to: timeline.durationInFrames,
    takes: spans,
    size,
    pictureAt: (frame) => pictureOf(takeAt(spans, frame), frame),
  };
  return {
    ...setting,
    ...reel,
    cameraAt: (frame) => cameraOf(takeAt(spans, frame), frame),
    viewsAt: (frame) => viewsIn(takeAt(spans, frame), frame),
    overlays,
    inserts: [...dissolves(spans, size, pictureOf), ...brolls(overlays, footage, timeline)],
    matte: matteReel(clip, reel, footage),
    fades: clipFades(clip, timeline),
  };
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
