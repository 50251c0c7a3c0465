import { frameSize } from '../../src/clip/geometry/aspect.ts';
import { cameraAt } from '../../src/clip/geometry/camera.ts';
import { toFps } from '../../src/clip/time/frame-rate.ts';
import { arrange } from '../../src/clip/layouts/lay-out.ts';
import { faceBox } from '../../src/clip/layouts/geometry.ts';
import { intersection, type Rect } from '../../src/clip/geometry/rect.ts';
import type { Keyframe } from '../../src/clip/schema/plan-schema.ts';
import { nearestFrame } from '../../src/clip/time/timeline.ts';
import type { VideoInfo } from '../../src/media/media-info.ts';
import type { Case } from './truth.ts';

export type Score = {
  speakingFrames: number;
  /** Speaking frames with the face wholly inside a pane of the 9:16 picture. */
  shown: number;
  /** The same for the plain window of x, y and zoom, where no layout helps. */
  aimed: number;
  centred: number;
  /** For each turn, seconds to the nearest cut that lands on the new speaker. */
  switches: number[];
  /** For each shot cut, frames to the nearest keyframe. */
  cutErrors: number[];
  moves: number;
};

export function score(truth: Case, crop: Keyframe[], video: VideoInfo): Score {
  const fps = toFps(video.rate);
  const holds = (keyframes: Keyframe[], frame: number, seconds: number = frame / fps): boolean => {
    const { panes } = arrange(cameraAt(keyframes, frame, fps), video, frameSize('9:16'));
    const isInside = (face: Rect, window: Rect): boolean => {
      const shared = intersection(face, window);
      return shared !== null && shared.width > face.width - 1 && shared.height > face.height - 1;
    };
    return truth
      .speakerAt(seconds)
      .some((face) => panes.some(({ from }) => isInside(faceBox(face, video), from)));
  };
  const plain = crop.map(({ atMs, x, y, zoom, transition }) => ({ atMs, x, y, zoom, transition }));
  const [from, to] = [nearestFrame(truth.range.startMs, fps), nearestFrame(truth.range.endMs, fps)];
  const speaking = Array.from({ length: to - from }, (_, at) => from + at).filter(
    (frame) => truth.speakerAt(frame / fps).length > 0,
  );
  const count = (keyframes: Keyframe[]): number => speaking.filter((frame) => holds(keyframes, frame)).length;
  const cuts = crop
    .filter(({ transition }) => transition === 'cut')
    .map(({ atMs }) => nearestFrame(atMs, fps));
  return {
    speakingFrames: speaking.length,
    shown: count(crop),
    aimed: count(plain),
    centred: count([]),
    switches: (truth.turns ?? []).map((turn) =>
      Math.min(
        ...cuts.filter((cut) => holds(plain, cut, turn + 0.01)).map((cut) => Math.abs(cut / fps - turn)),
      ),
    ),
    cutErrors: (truth.cuts ?? []).map((at) =>
      Math.min(...cuts.map((cut) => Math.abs(cut - Math.round(at * fps)))),
    ),
    moves: crop.filter(
      ({ x, y, transition }, at) => transition !== 'cut' && (x !== crop[at - 1]?.x || y !== crop[at - 1]?.y),
    ).length,
  };
}
