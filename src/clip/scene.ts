import { frameSize, safeArea, type Aspect } from './aspect.ts';
import { cameraAt, type CameraState } from './camera.ts';
import { clipForAspect } from './clip-for-aspect.ts';
import type { FootageBySource } from './footage.ts';
import { followSpeakers } from './follow-speakers.ts';
import { layOut } from './lay-out.ts';
import type { Picture } from './picture.ts';
import type { Rect, Size } from './rect.ts';
import type { ClipProps, Keyframe } from './schema.ts';
import { buildTimeline, sourceFrameAt, spanAt, type Span, type Timeline } from './timeline.ts';

/** One clip in one aspect: the geometry and timing that both engines draw from. */
export type Scene = {
  /** With the aspect's own fields in place. */
  clip: ClipProps;
  aspect: Aspect;
  size: Size;
  safeArea: Rect;
  timeline: Timeline;
  footage: FootageBySource;
  cameraAt: (frame: number) => CameraState;
  pictureAt: (frame: number) => Picture;
};

export function buildScene(props: ClipProps, aspect: Aspect, footage: FootageBySource): Scene {
  const clip = clipForAspect(props, aspect);
  const size = frameSize(aspect);
  const timeline = buildTimeline(clip, footage[clip.source]!.fps);

  const sorted = (crop: Keyframe[] = []): Keyframe[] => crop.toSorted((a, b) => a.atMs - b.atMs);
  const mainTrack = followSpeakers(sorted(clip.crop), clip.speakers, footage[clip.source]!, size);
  const tracks = new Map<Span, Keyframe[]>(
    timeline.spans.map((span) => [
      span,
      span.segment.crop || span.segment.source ? sorted(span.segment.crop) : mainTrack,
    ]),
  );
  const camera = (frame: number): CameraState => {
    const span = spanAt(timeline, frame);
    return cameraAt(tracks.get(span)!, sourceFrameAt(span, frame), timeline.fps);
  };

  return {
    clip,
    aspect,
    size,
    safeArea: safeArea(aspect, clip.platform),
    timeline,
    footage,
    cameraAt: camera,
    pictureAt: (frame) => layOut(camera(frame), footage[spanAt(timeline, frame).source]!, size),
  };
}
