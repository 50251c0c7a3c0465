import { toFractions, type Rect } from '../../clip/geometry/rect.ts';
import { findActivity, type Activity } from './find-activity.ts';
import { findFigures, type Ground } from './find-figures.ts';
import { findStraightEdges, type Edges } from './find-straight-edges.ts';
import { findTextLines, type TextLine } from './find-text-lines.ts';
import { shrink, type Luma } from './luma.ts';
import { markCounter } from './mark-counter.ts';
import { bodyOf } from './body-of.ts';
import type { Frame, Region } from '../models/sample-region.ts';

/** What one sample shows besides faces. */
export type Look = { sample: number; lines: TextLine[]; ground: Ground; edges?: Edges };

export type PictureReadings = {
  looks: Look[];
  /** What changed since the moment before. Moments at which nothing did are listed too. */
  moments: { sample: number; activity: Activity[] }[];
  /** Small drawings that stayed put while the picture moved. */
  marks: Rect[];
};

export type PictureReader = {
  read: (frame: Frame, at: { sample: number; isNewShot: boolean; faces: Region[] }) => void;
  finish: () => PictureReadings;
};

/** The shorter side of the copy in which everything but text is looked for. */
const SMALL_SIDE = 480;
/** Typing and a pointer need five moments a second, and a subtitle stays for two looks or so. */
const SAMPLES_PER_MOMENT = 3;
const SAMPLES_PER_LOOK = 9;
/** Borders stay for a whole shot, so after its first looks they are seldom looked for. */
const EDGES = { firstLooks: 2, every: 4 };

/** Measures the samples of one range, which must be given in order. */
export function pictureReader(): PictureReader {
  const looks: Look[] = [];
  const moments: PictureReadings['moments'] = [];
  const marks = markCounter();
  let before: Luma | undefined;
  let [looksInShot, hasChanged] = [0, true];

  const read: PictureReader['read'] = (frame, { sample, isNewShot, faces }) => {
    if (!isNewShot && sample % SAMPLES_PER_MOMENT !== 0) return;
    const small = shrink(frame, SMALL_SIDE);
    if (before) {
      const activity = findActivity(before, small);
      moments.push({ sample, activity });
      hasChanged ||= activity.length > 0;
    }
    before = small;
    if (isNewShot) [looksInShot, hasChanged] = [0, true];
    else if (sample % SAMPLES_PER_LOOK !== 0) return;

    const people = faces.flatMap((face) => bodyOf(face, face.side).map((part) => toFractions(part, frame)));
    const { lines, ground } = hasChanged
      ? { lines: findTextLines(frame), ground: findFigures(small, people) }
      : looks.at(-1)!;
    const wantsEdges = looksInShot < EDGES.firstLooks || looksInShot % EDGES.every === 0;
    looks.push({ sample, lines, ground, ...(wantsEdges && { edges: edgesOf(small, frame) }) });
    if (hasChanged) marks.count(small);
    [looksInShot, hasChanged] = [looksInShot + 1, false];
  };
  return { read, finish: () => ({ looks, moments, marks: marks.find() }) };
}

/** A border between two pictures that are equally bright still shows in their colours. */
function edgesOf(small: Luma, { width, height, red, blue }: Frame): Edges {
  const luma = new Uint8Array((width * height) / 4);
  for (let at = 0; at < luma.length; at++) luma[at] = (256 + red[at]! - blue[at]!) >> 1;
  const [light, hue] = [small, shrink({ width: width / 2, height: height / 2, luma }, SMALL_SIDE)].map(
    findStraightEdges,
  );
  return {
    vertical: [...light!.vertical, ...hue!.vertical],
    horizontal: [...light!.horizontal, ...hue!.horizontal],
  };
}
