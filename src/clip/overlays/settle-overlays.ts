import { furnishAudiogram } from '../audiogram/furnish-audiogram.ts';
import { even, type Rect } from '../geometry/rect.ts';
import { centreX, centreY } from '../layouts/geometry.ts';
import { cheapestBox, type Choice, type Chosen, type Crowd } from '../placement/cheapest-box.ts';
import { listScreens } from '../placement/list-screens.ts';
import { placeCaptions } from '../placement/place-captions.ts';
import { hookFrames, placeHook } from '../placement/place-hook.ts';
import { during, shareUnder, touches } from '../placement/screen.ts';
import type { Setting } from '../placement/setting.ts';
import { AMPLE_ROOM, captionHome } from '../placement/text-boxes.ts';
import type { FrameRange } from '../time/timeline.ts';
import { cornerOf, isFree, isSticker, resized, type PlacedOverlay } from './place-overlays.ts';

/** Sizes that an overlay may shrink to, and what each costs in the units of `coverOf`. */
const SIZES = [
  { scale: 1, cost: 0 },
  { scale: 0.75, cost: 0.4 },
  { scale: 0.55, cost: 0.9 },
];
/** A logo's distance from the frame's edges in pixels, the usual and the least. A phone's status bar is above it. */
const CORNER_MARGINS = [
  { side: 60, end: 60, tallTop: 120, cost: 0 },
  { side: 24, end: 24, tallTop: 90, cost: 0.25 },
];
const CORNERS = [0, 1].flatMap((y) => [0, 1].map((x) => ({ x, y })));
const OTHER_CORNER = { side: 1.2, end: 2.5 };
/** The cost of taking all of the captions' or hook's usual place, which makes them move. */
const DISPLACING = 6;
/** A sticker is tried at every so many pixels. */
const STEP = 30;
/** A logo does not come back for a shorter time than this. */
const LEAST_SECONDS = 1;

/**
 * Moves the overlays that are free to move off faces, the picture's text and each other, looking at the frames before
 * `end`. A logo may come back as several, each with its own frames.
 */
export function settleOverlays(setting: Setting, end: number = setting.to): PlacedOverlay[] {
  const overlays = setting.overlays.filter(({ from }) => from < end);
  if (!overlays.some(isFree)) return overlays;
  const taken = overlays.filter((placed) => isSticker(placed) && !isFree(placed));
  const crowd = { screens: listScreens(setting, end), taken };
  const free = overlays.filter(isFree);
  const settled = new Map<PlacedOverlay, PlacedOverlay[]>();
  const isLogo = ({ overlay }: PlacedOverlay): boolean => Boolean(cornerOf(overlay));
  for (const placed of [...free.filter(isLogo), ...free.filter((each) => !isLogo(each))]) {
    const frames = { from: placed.from, to: Math.min(placed.to, end) };
    const slots = isLogo(placed)
      ? placeLogo(cornerChoices(setting, placed), frames, crowd, setting.timeline.fps)
      : [cheapestBox(stickerChoices({ ...setting, overlays: taken }, placed, crowd), frames, crowd)];
    const moved = slots.map(({ from, to, box }) => ({ ...resized(placed, box), from, to }));
    settled.set(placed, moved);
    taken.push(...moved);
  }
  return overlays.flatMap((placed) => settled.get(placed) ?? placed);
}

/** One place throughout if there is one. Otherwise it changes place at a cut, and waits out a shot with no room. */
function placeLogo(choices: Choice[], frames: FrameRange, crowd: Crowd, fps: number): Chosen[] {
  const throughout = cheapestBox(choices, frames, crowd);
  if (throughout.faults === 0) return [throughout];
  const cuts = during(crowd.screens, frames).filter(({ isCut, from }) => isCut && from > frames.from);
  const runs: (FrameRange & { clear: Choice[] })[] = [];
  [frames, ...cuts].forEach(({ from }, index) => {
    const shot = { from, to: cuts[index]?.from ?? frames.to };
    const near = { screens: during(crowd.screens, shot), taken: during(crowd.taken, shot) };
    const clear = choices.filter((choice) => cheapestBox([choice], shot, near).faults === 0);
    const last = runs.at(-1);
    const still = last?.clear.filter((choice) => clear.includes(choice)) ?? [];
    if (still.length > 0) Object.assign(last!, { to: shot.to, clear: still });
    else runs.push({ ...shot, clear });
  });
  const shown = runs.flatMap((run) => {
    if (run.to - run.from < LEAST_SECONDS * fps) return [];
    const best = cheapestBox(run.clear.length > 0 ? run.clear : choices, run, crowd);
    return during(crowd.screens, run).some(({ faces }) => touches(best.box, faces)) ? [] : [best];
  });
  return shown.length > 0 ? shown : [throughout];
}

function cornerChoices(setting: Setting, { overlay, box }: PlacedOverlay): Choice[] {
  const { size, safeArea, clip } = setting;
  const corner = cornerOf(overlay)!;
  const isTall = size.height > 1.5 * size.width;
  const spoken = captionHome(setting, AMPLE_ROOM);
  return SIZES.flatMap(({ scale, cost }) => {
    const { width, height } = scaled(box, scale);
    return CORNER_MARGINS.flatMap(({ side, end, tallTop, cost: nearer }) => {
      // The apps' own text fills the bottom of a tall frame, so there it stays just under the safe area.
      const lowest = Math.min(
        size.height - end - height,
        isTall ? safeArea.y + safeArea.height + end / 2 : Infinity,
      );
      return CORNERS.map(({ x, y }) => {
        const place = {
          x: x ? size.width - side - width : side,
          y: y ? lowest : isTall ? tallTop : end,
          width,
          height,
        };
        const elsewhere = (x === corner.x ? 0 : OTHER_CORNER.side) + (y === corner.y ? 0 : OTHER_CORNER.end);
        const displacing = clip.captions?.length && touches(place, [spoken]) ? OTHER_CORNER.end : 0;
        return { box: place, cost: cost + nearer + elsewhere + displacing };
      });
    });
  });
}

/** Anywhere in the safe area, but near its usual place, and out of the places that the text will want. */
function stickerChoices(setting: Setting, placed: PlacedOverlay, { screens, taken }: Crowd): Choice[] {
  const { safeArea, clip } = setting;
  const hooked = hookFrames(setting);
  const frames = { from: placed.from, to: Math.min(placed.to, screens.at(-1)!.to) };
  const pages = clip.captions?.length ? [frames] : [];
  const near = { screens: during(screens, frames), taken };
  const { slots } = placeCaptions(setting, pages, AMPLE_ROOM, near);
  const poster = furnishAudiogram(setting, slots);
  const wanted = [
    ...slots.map(({ box }) => box),
    ...(hooked && placed.from < hooked.to ? [placeHook(setting, { screens, taken })!.box] : []),
    ...[poster?.art, poster?.heading, poster?.visual, poster?.name].filter((box) => box !== undefined),
  ];

  const places = (start: number, free: number, usual: number): number[] => [
    even(usual),
    ...Array.from({ length: Math.ceil(free / STEP) + 1 }, (_, step) => start + Math.min(free, step * STEP)),
  ];
  return SIZES.flatMap(({ scale, cost }) => {
    const { width, height } = scaled(placed.box, scale);
    const usual = { x: centreX(placed.box) - width / 2, y: centreY(placed.box) - height / 2 };
    return places(safeArea.x, safeArea.width - width, usual.x).flatMap((x) =>
      places(safeArea.y, safeArea.height - height, usual.y).map((y) => {
        const box = { x, y, width, height };
        const displacing = wanted.reduce((sum, other) => sum + shareUnder(box, other), 0);
        return { box, cost: cost + DISPLACING * displacing + Math.hypot(x - usual.x, y - usual.y) / 1000 };
      }),
    );
  });
}

const scaled = ({ width, height }: Rect, scale: number): Pick<Rect, 'width' | 'height'> => ({
  width: Math.max(2, even(width * scale)),
  height: Math.max(2, even(height * scale)),
});
