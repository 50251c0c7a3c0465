import { overlapShare, rightOf, union, type Rect } from '../../clip/geometry/rect.ts';
import { centreX, centreY } from '../../clip/layouts/geometry.ts';
import { median, sum } from '../../numbers/statistics.ts';
import type { TextLine } from '../picture/find-text-lines.ts';
import { followBoxes, isSameBox, type Stay } from './follow-boxes.ts';
import type { PictureText, TimedLook } from './scenery.ts';

type Line = Stay<TextLine>;

/** Subtitles are made to be read against anything. `size` is a fraction of the frame's height. */
const SUBTITLE = { contrast: 95, size: 0.02, offCentre: 0.04, longestSeconds: 12 };
/** So many different lines must appear in one place, and fill this share of the time from the first to the last. */
const MIN_LINES = 3;
const MIN_TIME_SHARE = 0.4;
/** Subtitles that stop for longer are two stretches. */
const MAX_GAP_SECONDS = 5;
/** A ticker lies within this share of the top or the bottom, and its lines reach across this much of the width. */
const TICKER = { rim: 0.2, width: 0.6 };

/** Two subtitles in a row are often nearly as long as each other. */
const isSameLine = (a: TextLine, b: TextLine): boolean =>
  isSameBox(a, b) && Math.abs(a.x - b.x) + Math.abs(rightOf(a) - rightOf(b)) < 0.01;

/** Finds text that keeps changing in one place: tickers, and subtitles that were burned in. */
export function findRunningText(looks: TimedLook[], fps: number): PictureText[] {
  const lines = followBoxes(looks, (look) => look.lines, isSameLine);
  const brief = lines.filter(
    ({ from, to, box }) => to - from < SUBTITLE.longestSeconds * fps && box.contrast > SUBTITLE.contrast,
  );
  const atRim = brief.filter(({ box }) => Math.abs(centreY(box) - 0.5) > 0.5 - TICKER.rim);
  const tickers = stretches(bands(atRim, 0.3), fps)
    .filter(isCrawling)
    .map((band) => spanOf(band, 'ticker'));

  const centred = brief.filter(
    ({ box }) =>
      Math.abs(centreX(box) - 0.5) < SUBTITLE.offCentre &&
      box.size > SUBTITLE.size &&
      tickers.every((ticker) => overlapShare(box, ticker) < 0.5),
  );
  const subtitles = stretches(bands(centred, 1.8), fps)
    .filter(isSubtitling)
    .map((band) => {
      const span = spanOf(band, 'subtitles');
      // A line that was found in two pieces is not centred, and a longer one may have been missed.
      const pieces = brief.filter(
        ({ box, from, to }) =>
          from < span.to &&
          to > span.from &&
          overlapShare({ ...box, x: span.x, width: span.width }, span) > 0.8 &&
          overlapShare(box, span) > 0.3,
      );
      const reach = Math.max(...[...band, ...pieces].flatMap(({ box }) => [0.5 - box.x, rightOf(box) - 0.5]));
      return { ...span, x: 0.5 - reach, width: 2 * reach, from: span.from - fps, to: span.to + fps };
    });
  return [...tickers, ...subtitles];
}

/** Groups lines by their level. Neighbours in a group are at most `reach` of their heights apart. */
function bands(lines: Line[], reach: number): Line[][] {
  const groups: Line[][] = [];
  for (const line of lines.toSorted((a, b) => centreY(a.box) - centreY(b.box))) {
    const last = groups.at(-1)?.at(-1)?.box;
    if (last && centreY(line.box) - centreY(last) < reach * Math.min(last.height, line.box.height))
      groups.at(-1)!.push(line);
    else groups.push([line]);
  }
  return groups;
}

function stretches(groups: Line[][], fps: number): Line[][] {
  return groups.flatMap((group) => {
    const parts: Line[][] = [];
    let end = -Infinity;
    for (const line of group.sort((a, b) => a.from - b.from)) {
      if (line.from - end > MAX_GAP_SECONDS * fps) parts.push([]);
      parts.at(-1)!.push(line);
      end = Math.max(end, line.to);
    }
    return parts;
  });
}

function isSubtitling(band: Line[]): boolean {
  const { from, to } = spanOf(band, 'subtitles');
  const starts = new Set(band.map((line) => line.from));
  // A title that a passing hand hides now and then comes back as wide as it was.
  const widths = new Set(band.map(({ box }) => Math.round(box.width / 0.015)));
  const shown = sum(band.map((line) => line.to - line.from)) / (to - from);
  return (
    Math.min(starts.size, widths.size + 1) >= MIN_LINES &&
    shown > MIN_TIME_SHARE &&
    median(band.map(({ box }) => box.letters)) >= 4
  );
}

/** A crawl is never in one place twice, and unlike a subtitle it is mostly off centre or cut off at both ends. */
function isCrawling(band: Line[]): boolean {
  const { width } = spanOf(band, 'ticker');
  const isLoose = ({ box }: Line): boolean =>
    Math.abs(centreX(box) - 0.5) > SUBTITLE.offCentre || box.width > 0.9;
  const isFull = ({ box }: Line): boolean => box.width > 0.9;
  return (
    width > TICKER.width &&
    (band.every(isFull) || (band.length >= 5 && median(band.map(({ looks }) => looks)) <= 2)) &&
    band.filter(isLoose).length > 0.6 * band.length
  );
}

function spanOf(band: Line[], kind: PictureText['kind']): PictureText {
  const box = band.map((line): Rect => line.box).reduce(union);
  return {
    ...box,
    kind,
    from: band[0]!.from,
    to: band.reduce((last, { to }) => Math.max(last, to), 0),
  };
}
