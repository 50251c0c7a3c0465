import { useMemo } from 'react';
import type { CameraState } from '../../../clip/geometry/camera.ts';
import type { Footage } from '../../../clip/footage.ts';
import type { Size } from '../../../clip/geometry/rect.ts';
import { buildScene } from '../../../clip/scene.ts';
import type { Keyframe } from '../../../clip/schema/plan-schema.ts';
import { momentAt } from '../../edits/clip-time.ts';
import { setKeyframe } from '../../edits/crop.ts';
import { useOpenClip } from '../state/open-clip.tsx';
import { pause, usePlayback } from '../state/playback.ts';

/** The camera under the playhead, and the two ways to change it. */
export type CameraControl = {
  camera: CameraState;
  footage: Footage;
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
  const footage = playable!.footage[source]!;
  const setAt = (atMs: number) => (changes: Partial<Keyframe>, gesture?: string) => {
    pause();
    edit((now) => setKeyframe(now, { aspect, segment, atMs, footage }, changes), gesture);
  };
  return { camera, footage, size: scene.size, setHere: setAt(sourceMs), change: setAt(camera.keyframe.atMs) };
}
