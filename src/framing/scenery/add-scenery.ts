import { overlapShare, toFractions, type Rect, type Size } from '../../clip/geometry/rect.ts';
import { centreY, faceBox } from '../../clip/layouts/geometry.ts';
import { maxBy } from '../../numbers/statistics.ts';
import type { RangeMeasurements } from '../detection/track-faces.ts';
import type { Shot } from '../shot.ts';
import { findBorders } from './find-borders.ts';
import { findPages } from './find-pages.ts';
import { findRunningText } from './find-running-text.ts';
import { findScreen } from './find-screen.ts';
import { findStandingText, hasTitle, isLogoLike } from './find-standing-text.ts';
import { findTiles } from './find-tiles.ts';
import { isBlank } from './is-blank.ts';
import { isPhotograph } from './is-photograph.ts';
import type { PictureText, TimedLook } from './scenery.ts';
import { steadyEdges } from './steady-edges.ts';
import { withPlate } from './with-plate.ts';

/** On a screen, only large text this low can be subtitles. The rest is the screen's own. */
const ON_SCREEN = { level: 0.78, size: 0.028, lines: 8 };
/** A larger face is the subject of its shot even if it never moves. */
const MAX_PORTRAIT = 0.25;
/** Someone this near the middle is filmed against a plain wall, and is not laid over slides. */
const CENTRAL = 0.2;

/** Gives each shot of a range its borders, tiles, screen and text. Text is followed across cuts. */
export function addScenery(bare: Shot[], measured: RangeMeasurements, source: Size): Shot[] {
  const { fps, step, readings, changes } = measured;
  const aspect = source.width / source.height;
  const frameOf = ({ sample }: { sample: number }): number => measured.from + sample * step;
  const turnBetween = (from: number, to: number): number =>
    maxBy(
      Array.from({ length: to - from }, (_, at) => from + 1 + at),
      (frame) => changes[frame - measured.from]?.[0] ?? 0,
    ) ?? to;

  const parts = bare.map((shot) => {
    const within = <Item extends { sample: number }>(items: Item[]): Item[] =>
      items.filter((item) => frameOf(item) >= shot.from && frameOf(item) < shot.to);
    const looks = within(readings.looks).map((look, index, all): TimedLook => ({
      ...look,
      from: index === 0 ? shot.from : frameOf(look),
      to: all[index + 1] ? frameOf(all[index + 1]!) : shot.to,
    }));
    const rules = steadyEdges(looks.flatMap(({ edges }) => edges ?? []));
    const moments = within(readings.moments).map((moment) => ({
      frame: frameOf(moment),
      activity: moment.activity,
    }));
    const live = shot.tracks.filter(
      (track) =>
        !shot.isScreen || track.seat.size > MAX_PORTRAIT || !isPhotograph(track, shot, moments, source),
    );
    const bordered = { ...shot, tracks: live, area: findBorders(within(measured.pictures), rules) };
    const tiles = findTiles(bordered, rules, source);
    const tracks = live.map((track, index) => (tiles[index] ? { ...track, tile: tiles[index] } : track));
    return { shot: { ...bordered, tracks }, looks, rules, moments };
  });

  const running = findRunningText(
    parts.flatMap(({ shot, looks }) => looks.map((look) => overlaid(look, shot))),
    fps,
  );
  const screened = parts.map((part) => {
    const looks = part.looks.map((look) =>
      without(
        look,
        running.filter((text) => overlaps(text, look)),
      ),
    );
    return { ...part, looks, area: findScreen(part.shot, looks, part.rules, source) };
  });
  const standing = findStandingText(
    screened.flatMap(({ shot, looks, area }) => {
      const faces = shot.tracks.map(({ seat }) => toFractions(faceBox(seat, source), source));
      return looks.map((look) => without(look, area ? [area, ...faces] : faces));
    }),
    aspect,
  );
  const logos = readings.marks
    .filter((mark) => isLogoLike(mark) && running.every((text) => overlapShare(mark, text) < 0.5))
    .map((mark): PictureText => ({ ...mark, kind: 'logo', from: measured.from, to: measured.to }));
  const written = standing.filter((text) => logos.every((logo) => overlapShare(text, logo) < 0.6));

  return screened.map(({ shot, looks, rules, moments, area }) => {
    const texts = [...running, ...written, ...(area ? [] : logos)]
      .filter((text) => overlaps(text, shot))
      .map((text) => ({
        ...withPlate(text, rules, aspect),
        from: Math.max(shot.from, text.from),
        to: Math.min(shot.to, text.to),
      }));
    const blank = isBlank(shot, looks, moments, aspect);
    const screen = area && !blank ? { area, pages: findPages(looks, area, turnBetween) } : undefined;
    return {
      ...shot,
      scenery: {
        texts,
        screen,
        moments,
        isBlank: blank,
        hasTitle: hasTitle(looks),
      },
    };
  });
}

const overlaps = (a: { from: number; to: number }, b: { from: number; to: number }): boolean =>
  a.from < b.to && b.from < a.to;

/** A look without what lies in some parts of the frame. */
function without(look: TimedLook, parts: Rect[]): TimedLook {
  const isOutside = (box: Rect): boolean => parts.every((part) => overlapShare(box, part) < 0.5);
  return {
    ...look,
    lines: look.lines.filter(isOutside),
    ground: { ...look.ground, figures: look.ground.figures.filter(isOutside) },
  };
}

/** A look with only the lines that may have been laid over the picture. */
function overlaid(look: TimedLook, { isScreen, tracks }: Shot): TimedLook {
  if (!isScreen || tracks.some(({ seat }) => seat.size > MAX_PORTRAIT || Math.abs(seat.x - 0.5) < CENTRAL))
    return look;
  const low = look.lines.filter((line) => centreY(line) > ON_SCREEN.level && line.size > ON_SCREEN.size);
  // Lines that scroll through the bottom of a page are of the same size as the many above them.
  const isOwn = ({ size }: { size: number }): boolean =>
    look.lines.filter((other) => Math.abs(other.size / size - 1) < 0.12).length > ON_SCREEN.lines;
  return { ...look, lines: low.filter((line) => !isOwn(line)) };
}
