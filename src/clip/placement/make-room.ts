import { audiogramSpans } from '../audiogram/audiogram-spans.ts';
import { isSticker } from '../overlays/place-overlays.ts';
import { settleOverlays } from '../overlays/settle-overlays.ts';
import { nearestFrame } from '../time/timeline.ts';
import { listScreens } from './list-screens.ts';
import { lowerPicture, type Lowering } from './lowering.ts';
import { hookFrames, squeezedHeight } from './place-hook.ts';
import { placeCaptionsAndHook } from './place-text.ts';
import { during, faultsOf, type TimedScreen } from './screen.ts';
import type { Setting } from './setting.ts';
import { AMPLE_ROOM, captionInk } from './text-boxes.ts';

/** Sizes that the picture may take under the hook, and what each costs in seconds of `coverOf`. */
const SCALES = [
  { scale: 1, cost: 6 },
  { scale: 0.85, cost: 9 },
  { scale: 0.7, cost: 12 },
  { scale: 0.55, cost: 18 },
];
/** Between the hook and the highest face, in its heights: some hair, and room to nod. */
const HEADROOM = [0.2, 0.05];
const RETURN_MS = 270;

export const withLowering = <Full extends Setting>(setting: Full, lowering: Lowering | undefined): Full =>
  lowering
    ? {
        ...setting,
        lowering,
        pictureAt: (frame: number) => lowerPicture(setting.pictureAt(frame), lowering, frame, setting.size),
      }
    : setting;

/** How to move the picture down, if the hook or the captions under it would otherwise lie on a face or on the picture's own text. */
export function makeRoom(setting: Setting): Lowering | undefined {
  const { clip, timeline, footage, size, safeArea } = setting;
  const frames = hookFrames(setting);
  if (!frames || clip.hook!.position || audiogramSpans(clip, timeline, footage).length > 0) return undefined;
  const hasWords = [clip, ...clip.segments].some(({ captions }) => captions?.length);
  const attempt = (lowering?: Lowering): { screens: TimedScreen[]; cost: number; faults: number } => {
    const lowered = withLowering(setting, lowering);
    const screens = listScreens(lowered, frames.to);
    const taken = settleOverlays(lowered, frames.to).filter(isSticker);
    const pages = hasWords ? [frames] : [];
    const { cost, hook, captions } = placeCaptionsAndHook(lowered, pages, AMPLE_ROOM, { screens, taken });
    const spoken = captions.slots.flatMap((slot) =>
      during(screens, slot).map((screen) => faultsOf(captionInk(slot.box), screen)),
    );
    return { screens, cost, faults: hook!.faults + Math.max(0, ...spoken) };
  };

  const usual = attempt();
  if (usual.faults === 0) return undefined;
  const hookBottom = safeArea.y + squeezedHeight(setting, clip.hook!);
  const back = frames.to + nearestFrame(RETURN_MS, timeline.fps);
  let best: { cost: number; lowering?: Lowering } = usual;
  for (const { scale, cost } of SCALES) {
    for (const [rank, headroom] of HEADROOM.entries()) {
      if (cost + rank >= best.cost) continue;
      const tops = usual.screens.flatMap(({ faces, text }) => [
        ...faces.map(({ y, height }) => y - headroom * height),
        ...text.map(({ y }) => y),
      ]);
      const drop = Math.max(0, hookBottom + 4 - scale * Math.max(0, Math.min(...tops))) / size.height;
      const lowering = { scale, drop, until: frames.to, back };
      const tried = attempt(lowering);
      const total = tried.cost + cost + rank;
      if (tried.faults < usual.faults && total < best.cost && !isSliced(tried.screens, size.height))
        best = { cost: total, lowering };
    }
  }
  return best.lowering;
}

/** Whether a face, or a line of the picture's text, has been pushed over the bottom edge. */
const isSliced = (screens: TimedScreen[], bottom: number): boolean =>
  screens.some(
    ({ faces, text }) =>
      faces.some(({ y, height }) => y + height > bottom) ||
      text.some(({ y, height }) => y < bottom && bottom < y + height),
  );
