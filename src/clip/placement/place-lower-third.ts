import { clamp, even, type Rect } from '../geometry/rect.ts';
import { centreX, centreY } from '../layouts/geometry.ts';
import type { LowerThird } from '../schema/plan-schema.ts';
import { takeAt, type FrameRange } from '../time/timeline.ts';
import { atEveryHeight, cheapestBox, type Choice, type Chosen, type Crowd } from './cheapest-box.ts';
import { during, shareUnder, type Screen, type ShownFace } from './screen.ts';
import type { Setting } from './setting.ts';
import { textWidth } from './text-boxes.ts';
import { emsOf } from '../words/ems-of.ts';

export type PlacedLowerThird = Chosen & {
  lowerThird: LowerThird;
  isCentred?: boolean;
  /** It had to go nearer to someone else than to its owner. */
  isMisplaced?: boolean;
};
type Time = FrameRange & { cost: number };
type Page = FrameRange & { speaker?: string };

export const LOWER_THIRD_DURATION_MS = 4000;
const HEIGHT = 140;
/** In pixels: the usual card's two font sizes, and its padding and bar. */
const CARD = { name: 44, title: 28, padding: 90 };
const SMALL = { scale: 0.72, cost: 0.5 };
/** As a fault, a name beside the wrong person is worse than one on a chin, though not as bad as one on a mouth. */
const WRONG_PERSON = 1.75;
const GAP = 12;
/** In units of `coverOf`. */
const ABOVE_THE_FACE = 1;
const WAIT = { seconds: 6, cost: 0.4, costPerSecond: 0.1, startsTried: 3 };
/** A name may leave early, as the picture cuts or something else needs its place, once it could be read. */
const EARLY = { seconds: 1.5, costPerSecond: 0.3 };

/**
 * Ways to put a name by its owner. Where there is no room, the first shrinks it, lets it leave early, or has it wait
 * while they are still speaking. The others ask for as little as they can, for when the captions must give way.
 */
export function lowerThirdWays(
  setting: Setting,
  lowerThird: LowerThird,
  due: FrameRange,
  pages: Page[],
): ((crowd: Crowd) => PlacedLowerThird)[] {
  if (isPinned(lowerThird)) {
    const choices = [{ box: pinnedBox(setting, lowerThird), cost: 0 }];
    return [(crowd) => ({ ...cheapestBox(choices, due, crowd), lowerThird })];
  }
  const place = (crowd: Crowd, times: Time[], tallest: number): PlacedLowerThird => {
    let best: Chosen | undefined;
    for (const { cost, ...frames } of times) {
      if (best && cost >= best.cost) break;
      const choices = choicesFor(setting, lowerThird, during(crowd.screens, frames));
      const found = cheapestBox(
        choices.filter(({ box }) => box.height <= tallest),
        frames,
        crowd,
      );
      if (!best || found.cost + cost < best.cost) best = { ...found, cost: found.cost + cost };
    }
    return { ...best!, lowerThird, isMisplaced: best!.isFlawed };
  };
  const briefly = (rank: number) => (crowd: Crowd) => {
    const times = timesFor(setting, due, pages, crowd).sort((a, b) => a.from - b.from || a.to - b.to);
    const briefest = times.filter(({ from }, index) => from !== times[index - 1]?.from);
    return place(crowd, [briefest[rank] ?? briefest[0]!], even(HEIGHT * SMALL.scale));
  };
  return [
    (crowd) => place(crowd, timesFor(setting, due, pages, crowd), HEIGHT),
    ...Array.from({ length: WAIT.startsTried }, (_, rank) => briefly(rank)),
  ];
}

export const isPinned = ({ x, y }: LowerThird): boolean => (x ?? y) !== undefined;

/** The width of the usual card. */
export const cardWidth = ({ name, title = '' }: LowerThird): number =>
  Math.max(emsOf(name) * CARD.name, emsOf(title) * CARD.title) + CARD.padding;

/** Where the plan puts a name, moved into the safe area. */
function pinnedBox(setting: Setting, lowerThird: LowerThird): Rect {
  const { safeArea, size } = setting;
  const { x = 0, y = 1 } = lowerThird;
  const width = even(Math.min(textWidth(setting), cardWidth(lowerThird)));
  return {
    x: even(clamp(x * size.width - width / 2, safeArea.x, safeArea.x + safeArea.width - width)),
    y: even(clamp(y * size.height - HEIGHT / 2, safeArea.y, safeArea.y + safeArea.height - HEIGHT)),
    width,
    height: HEIGHT,
  };
}

/** The frames on which a name could show, the best first. */
function timesFor(
  { timeline: { fps, durationInFrames } }: Setting,
  due: FrameRange,
  pages: Page[],
  { screens, taken }: Crowd,
): Time[] {
  const length = due.to - due.from;
  const reach = { from: due.from, to: Math.min(durationInFrames, due.to + WAIT.seconds * fps) };
  const owner = takeAt(screens, due.from);
  const spoken = during(pages, reach);
  const [turnEnd = reach.to] = [
    ...during(screens, reach).filter(
      ({ speaker, subject }) => speaker !== owner.speaker || subject?.id !== owner.subject?.id,
    ),
    ...spoken.filter(({ speaker }) => speaker !== spoken[0]!.speaker),
  ]
    .map(({ from }) => from)
    .sort((a, b) => a - b);
  const changes = new Set([
    ...during(screens, reach).flatMap((screen, index, all) =>
      screen.isCut || all[index - 1]?.isFleeting ? screen.from : [],
    ),
    ...during(taken, reach).flatMap(({ from, to }) => [from, to]),
  ]);

  const least = Math.min(length, EARLY.seconds * fps);
  const later = [...changes].filter((from) => due.from < from && from <= due.from + WAIT.seconds * fps);
  return [due.from, ...later]
    .flatMap((from) => {
      const last = from === due.from ? due.to : Math.min(from + length, turnEnd);
      const waiting = from === due.from ? 0 : WAIT.cost + (WAIT.costPerSecond * (from - due.from)) / fps;
      return [last, ...[...changes].filter((to) => to < last)]
        .filter((to) => to - from >= least)
        .map((to) => ({ from, to, cost: waiting + (EARLY.costPerSecond * (length - to + from)) / fps }));
    })
    .sort((a, b) => a.cost - b.cost);
}

/** A lower third goes at the bottom left. With several people on screen, it goes under the one it names. */
function choicesFor(setting: Setting, lowerThird: LowerThird, screens: Screen[]): Choice[] {
  const { safeArea, size } = setting;
  const { faces, subject } = screens[0]!;
  const [right, bottom] = [safeArea.x + safeArea.width, safeArea.y + safeArea.height];
  const needed = cardWidth(lowerThird);

  const shapes = [1, SMALL.scale].flatMap((scale): Choice[] => {
    const [width, height] = [even(Math.min(textWidth(setting), needed * scale)), even(HEIGHT * scale)];
    const chin = subject ? subject.y + subject.height : Infinity;
    const isOverOthers = faces.some((face) => face.y > chin);
    const y = clamp(isOverOthers ? even(chin + subject!.height / 4) : Infinity, safeArea.y, bottom - height);
    const isOnRight = faces.length > 1 && subject && centreX(subject) >= size.width * 0.6;
    const under = subject
      ? [centreX(subject) - width / 2, subject.x - GAP - width, subject.x + subject.width + GAP]
      : [];
    const lefts = isOnRight ? [size.width / 2, ...under, right] : [safeArea.x, ...under, right];
    return lefts.map((x, rank) => ({
      box: { x: even(clamp(x, safeArea.x, right - width)), y, width, height },
      cost: rank * 0.1 + (scale < 1 ? SMALL.cost : 0),
    }));
  });
  // A template's own lower third may be wider than the usual card, so it gets all the width that is free.
  const [first] = shapes as [Choice];
  const roomy = {
    box: { ...first.box, width: Math.min(textWidth(setting), right - first.box.x) },
    cost: -0.001,
  };

  const ownerIn = (screen: Screen): ShownFace | undefined =>
    subject?.id === undefined ? screen.subject : screen.faces.find(({ id }) => id === subject.id);
  return [roomy, ...shapes]
    .flatMap((shape) => atEveryHeight(shape, safeArea))
    .map(({ box, cost }) => {
      const card = { ...box, width: Math.min(box.width, needed) };
      const isWrong = screens.some((screen) => {
        const owner = ownerIn(screen);
        return owner && isMisleading(card, screen.faces, owner);
      });
      const isAbove = subject && centreY(card) < subject.y;
      return { box, cost: cost + (isAbove ? ABOVE_THE_FACE : 0), faults: isWrong ? WRONG_PERSON : 0 };
    });
}

/** A name is read as that of the nearest face in its pane, and sooner as that of one above it than below. */
function isMisleading(card: Rect, faces: ShownFace[], owner: ShownFace): boolean {
  const others = faces.filter((face) => face !== owner && (face.id === undefined || face.id !== owner.id));
  const isIn = ({ pane }: ShownFace): boolean => shareUnder(card, pane) > 0.5;
  const distance = (face: Rect): number =>
    Math.hypot(
      centreX(face) - centreX(card),
      (centreY(face) - centreY(card)) * (centreY(card) < face.y ? 2 : 1),
    );
  return others.some((face) => isIn(face) && (!isIn(owner) || distance(face) < distance(owner)));
}
