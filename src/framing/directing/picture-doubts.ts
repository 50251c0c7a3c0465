import { frameSize } from '../../clip/geometry/aspect.ts';
import { cameraAt } from '../../clip/geometry/camera.ts';
import { overlapShare, toPixels, type Rect, type Size } from '../../clip/geometry/rect.ts';
import { arrange } from '../../clip/layouts/lay-out.ts';
import type { Doubt, DoubtKind } from '../../clip/doubts.ts';
import type { Keyframe } from '../../clip/schema/plan-schema.ts';
import { frameToMs, type FrameRange } from '../../clip/time/timeline.ts';
import { runsOf } from '../../numbers/statistics.ts';
import type { PictureText } from '../scenery/scenery.ts';
import type { Shot } from '../shot.ts';

export type PictureDoubt = Doubt & { kind: DoubtKind };

/** Text that is cut for less long is only passed by a moving camera. */
const MIN_SECONDS = 1;
const CHECKS_PER_SECOND = 2;

const MESSAGES = {
  cut: "The frame cuts through some of the recording's own text.",
  small: "The slide's text is too small to read easily on a phone.",
  doubled: 'The recording has subtitles of its own, so the clip shows two sets.',
};

/** What is wrong with the 9:16 picture of a clip. `small` is where its slides are hard to read. */
export function pictureDoubts(
  shots: Shot[],
  { crop, small }: { crop: Keyframe[]; small: FrameRange[] },
  { source, hasCaptions }: { source: Size; hasCaptions: boolean },
): PictureDoubt[] {
  const fps = shots[0]?.fps ?? 1;
  const step = Math.max(1, Math.round(fps / CHECKS_PER_SECOND));
  const doubt = (kind: DoubtKind, message: string, { from, to }: FrameRange): PictureDoubt[] =>
    to - from < MIN_SECONDS * fps
      ? []
      : [{ kind, message, startMs: frameToMs(from, fps), endMs: frameToMs(to, fps) }];
  const stateOf = (text: PictureText, frame: number): 'in' | 'out' | 'cut' => {
    const windows = arrange(cameraAt(crop, frame, fps), source, frameSize('9:16')).panes.map(
      ({ from }): Rect => from,
    );
    const shares = windows.map((window) => overlapShare(toPixels(text, source), window));
    if (shares.some((share) => share > 0.1 && share < 0.9)) return 'cut';
    return shares.some((share) => share > 0.5) ? 'in' : 'out';
  };

  const texts = shots.flatMap(({ scenery }) => scenery?.texts ?? []).filter(({ kind }) => kind !== 'logo');
  return [
    ...small.flatMap((range) => doubt('text', MESSAGES.small, range)),
    ...texts.flatMap((text) => {
      const frames = Array.from(
        { length: Math.ceil((text.to - text.from) / step) },
        (_, at) => text.from + at * step,
      );
      return runsOf(frames.map((frame) => stateOf(text, frame))).flatMap(({ value, from, to }) => {
        const range = { from: frames[from]!, to: frames[to] ?? text.to };
        if (value === 'cut') return doubt('text', MESSAGES.cut, range);
        return value === 'in' && text.kind === 'subtitles' && hasCaptions
          ? doubt('captions', MESSAGES.doubled, range)
          : [];
      });
    }),
  ];
}
