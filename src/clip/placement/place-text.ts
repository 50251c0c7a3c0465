import { facesOnScreen, type Screen } from './faces-on-screen.ts';
import { centreX } from '../layouts/geometry.ts';
import { heightsIn, nearestFree } from './nearest-free.ts';
import { placeCaptions } from './place-captions.ts';
import { fillsFrame } from '../overlays/overlay-kinds.ts';
import { clamp, even, type Rect } from '../geometry/rect.ts';
import { ORDER } from '../time/reel.ts';
import type { Scene } from '../scene.ts';
import type { Hook, LowerThird } from '../schema/plan-schema.ts';
import { framesOf, type FrameRange } from '../time/timeline.ts';
import type { Slot } from './slot.ts';

export type TextPlacement = {
  /** In order, covering the whole clip; all of one size. Empty without captions. */
  captions: Slot[];
  hook: (Slot & { hook: Hook; align: 'top' | 'center' | 'bottom' }) | null;
  lowerThirds: (Slot & { lowerThird: LowerThird })[];
};

/** The height that a template's captions need, and the place that a person chose for them, if any. */
export type CaptionRoom = { height: number; position?: 'top' | 'center' | 'bottom'; offsetY: number };

export const HOOK_DURATION_MS = 3000;
export const LOWER_THIRD_DURATION_MS = 4000;
/** The least height of the caption box, and the one that the layouts' `captionY` is given for. */
const CAPTION_HEIGHT = 280;
/** The most of the safe area's height that captions may take, so that the hook has room too. */
const MAX_CAPTION_SHARE = 0.65;
const HOOK_HEIGHTS = { small: 200, medium: 290, large: 400 };
/** The hook's height where faces leave little room: two lines of slightly smaller text. */
const SQUEEZED_HOOK_HEIGHT = 180;
/** The width of a hook beside a close-up face, as a share of the safe area's. */
const SIDE_HOOK_SHARE = 0.42;
const LOWER_THIRD_HEIGHT = 140;
const MIN_LOWER_THIRD_WIDTH = 480;
/** Longer lines are tiring to read, even where 16:9 has room for them. */
const MAX_TEXT_WIDTH = 1440;
/** Captions are as wide in 1:1 as in 9:16, so that both use the same sprites. */
const NARROW_CAPTION_WIDTH = 840;
const LOOKS_PER_SECOND = 4;
const MAX_LOOKS = 24;

/** Gives the captions, the hook and the lower thirds each a box in the safe area, off faces and one another. */
export function placeText(
  scene: Scene,
  pages: FrameRange[],
  room: CaptionRoom = { height: CAPTION_HEIGHT, offsetY: 0 },
): TextPlacement {
  const { clip, timeline, safeArea, size } = scene;
  const bottom = safeArea.y + safeArea.height;
  const textWidth = Math.min(safeArea.width, MAX_TEXT_WIDTH);
  const captionWidth = size.width > size.height ? textWidth : Math.min(textWidth, NARROW_CAPTION_WIDTH);
  const centred = (width: number, y: number, height: number): Rect => ({
    x: even((size.width - width) / 2),
    y,
    width,
    height,
  });

  const captionHeight = even(clamp(room.height + 1, CAPTION_HEIGHT, safeArea.height * MAX_CAPTION_SHARE));
  const lowest = bottom - captionHeight;
  const captionY = { top: safeArea.y, center: (size.height - captionHeight) / 2, bottom: lowest }[
    room.position ?? 'bottom'
  ];
  const home = centred(captionWidth, clamp(even(captionY + room.offsetY), safeArea.y, lowest), captionHeight);
  const isFixed = pages.length > 0 && (room.position !== undefined || room.offsetY !== 0);
  const captions = isFixed
    ? [{ from: 0, to: timeline.durationInFrames, box: home }]
    : captionSlots(scene, pages, home);
  const stickers = scene.overlays.filter(
    ({ overlay, order }) => !fillsFrame(overlay) && order >= ORDER.overlays,
  );
  const taken: Slot[] = [...captions, ...stickers];
  const take = (frames: FrameRange, shapes: Rect[], screens: Screen[]): Slot => {
    const others = taken
      .filter((slot) => slot.from < frames.to && frames.from < slot.to)
      .map((slot) => slot.box);
    const slot = { ...frames, box: nearestFree(shapes, others, screens, safeArea) };
    taken.push(slot);
    return slot;
  };

  let hook: TextPlacement['hook'] = null;
  if (clip.hook?.text.trim()) {
    const { size: hookSize = 'medium', position = 'top', durationMs } = clip.hook;
    const height = HOOK_HEIGHTS[hookSize];
    const y = { top: safeArea.y, center: even((size.height - height) / 2), bottom: bottom - height }[
      position
    ];
    const frames = framesOf({ clipAtMs: 0, durationMs }, timeline, HOOK_DURATION_MS)!;
    // A position set in the plan is kept, even if it covers a face.
    const screens = clip.hook.position ? [] : screensDuring(scene, frames);
    const shapes = hookShapes(scene, centred(textWidth, y, height));
    hook = {
      ...take(frames, clip.hook.position ? shapes.slice(0, 1) : shapes, screens),
      hook: clip.hook,
      align: position,
    };
  }

  const lowerThirds = (clip.lowerThirds ?? []).flatMap((lowerThird) => {
    const frames = framesOf(lowerThird, timeline, LOWER_THIRD_DURATION_MS);
    if (!frames) return [];
    const screens = screensDuring(scene, frames);
    return [{ ...take(frames, [bySpeaker(scene, screens[0]!, textWidth)], screens), lowerThird }];
  });
  return { captions, hook, lowerThirds };
}

function screensDuring(scene: Scene, { from, to }: FrameRange): Screen[] {
  const looks = clamp(Math.ceil(((to - from) / scene.timeline.fps) * LOOKS_PER_SECOND), 1, MAX_LOOKS);
  return Array.from({ length: looks }, (_, look) =>
    facesOnScreen(scene, Math.floor(from + ((look + 0.5) * (to - from)) / looks)),
  );
}

/** Where faces leave no room for the hook, it may be shallower or, in a wide frame, go to one side. */
function hookShapes({ safeArea, size }: Scene, wanted: Rect): Rect[] {
  const squeezed = { ...wanted, height: SQUEEZED_HOOK_HEIGHT };
  const width = even(safeArea.width * SIDE_HOOK_SHARE);
  const sides = size.width > size.height ? [safeArea.x, safeArea.x + safeArea.width - width] : [];
  return [wanted, squeezed, ...sides.map((x) => ({ ...wanted, x, width }))];
}

/** Captions move only as a new page appears. */
function captionSlots(scene: Scene, pages: FrameRange[], home: Rect): Slot[] {
  const { fps, durationInFrames } = scene.timeline;
  const { y: top, height } = scene.safeArea;
  const recentred = (y: number): number =>
    clamp(even(y + (CAPTION_HEIGHT - home.height) / 2), top, top + height - home.height);
  const views = pages.map((page) => ({
    ...page,
    seconds: (page.to - page.from) / fps,
    screens: screensDuring(scene, page).map((screen) => ({
      ...screen,
      captionY: screen.captionY && recentred(screen.captionY),
    })),
  }));
  const slots: Slot[] = [];
  placeCaptions(views, home, heightsIn(scene.safeArea, home.height)).forEach((y, page) => {
    const last = slots.at(-1);
    if (last?.box.y === y) return;
    if (last) last.to = pages[page]!.from;
    slots.push({ from: last?.to ?? 0, to: durationInFrames, box: { ...home, y } });
  });
  return slots;
}

/** A lower third goes at the bottom left. With several people on screen, it goes under the one it names. */
function bySpeaker({ safeArea, size }: Scene, { faces, subject }: Screen, width: number): Rect {
  const y = safeArea.y + safeArea.height - LOWER_THIRD_HEIGHT;
  const box = { x: safeArea.x, y, width, height: LOWER_THIRD_HEIGHT };
  if (!subject || faces.length < 2) return box;
  const chin = subject.y + subject.height;
  if (faces.some((face) => face.y > chin)) box.y = clamp(even(chin + subject.height / 4), safeArea.y, y);
  if (centreX(subject) < size.width * 0.6) return box;
  const right = safeArea.x + safeArea.width;
  const x = Math.min(size.width / 2, right - MIN_LOWER_THIRD_WIDTH);
  return { ...box, x, width: right - x };
}
