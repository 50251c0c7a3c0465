import { useMemo } from 'react';
import type { CameraState } from '../../../clip/geometry/camera.ts';
import type { Footage } from '../../../clip/footage.ts';
import type { Size } from '../../../clip/geometry/rect.ts';
import { buildScene } from '../../../clip/scene.ts';
import type { Keyframe } from '../../../clip/schema/plan-schema.ts';
import { momentAt } from '../../edits/clip-time.ts';
import { cropKeyframes, setKeyframe } from '../../edits/crop.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { pause, usePlayback } from '../state/playback.ts';
import { camerasOf } from '../../../clip/tracks/tracks-of.ts';
import type { View } from '../../../clip/tracks/views-of.ts';
import type { Angles } from '../../edits/tracks.ts';

/** The camera under the playhead, and the two ways to change it. */
export type CameraControl = {
  camera: CameraState;
  footage: Footage;
  /** Each file that the shot shows, with the id of its track if the clip has any. */
  views: (View & { track?: string })[];
  angles: Angles;
  /** The size of the output frame. */
  size: Size;
  /** Sets a keyframe at the playhead. */
  setHere: (changes: Partial<Keyframe>, gesture?: string) => void;
  /** Changes the keyframe that is in force. */
  change: (changes: Partial<Keyframe>, gesture?: string) => void;
};

/** Only for a clip that can be played. */
export function useCameraControl(): CameraControl {
  const { clip, aspect, timeline, playable, edit } = useOpenClip();
  const scene = useMemo(() => buildScene(clip, aspect, playable!.footage), [clip, aspect, playable]);
  const frame = Math.min(
    usePlayback((playback) => playback.frame),
    timeline.durationInFrames - 1,
  );
  const { segment, source, sourceMs } = momentAt(clip, timeline, frame);
  const camera = scene.cameraAt(frame);
  const cameras = source === clip.source ? camerasOf(clip, playable!.footage) : [];
  const views = scene
    .viewsAt(frame)
    .map((view) => ({ ...view, track: cameras.find((each) => each.source === view.feed?.source)?.id }));
  const angles = {
    cameras: cameras.map(({ id }) => id),
    keyframes: cropKeyframes(clip, { aspect, segment }),
  };
  const footage = views[0]?.source ?? playable!.footage[source]!;
  const setAt = (atMs: number) => (changes: Partial<Keyframe>, gesture?: string) => {
    pause();
    edit((now) => setKeyframe(now, { aspect, segment, atMs, footage }, changes), gesture);
  };
  return {
    camera,
    footage,
    views,
    angles,
    size: scene.size,
    setHere: setAt(sourceMs),
    change: setAt(camera.keyframe.atMs),
  };
}
