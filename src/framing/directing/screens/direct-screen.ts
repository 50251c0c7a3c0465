import { frameSize, type StandardAspect } from '../../../clip/geometry/aspect.ts';
import { areaOf, overlapShare, sidesOf, type Rect, type Size } from '../../../clip/geometry/rect.ts';
import { centreX, centreY } from '../../../clip/layouts/geometry.ts';
import { presenterScreenSize } from '../../../clip/layouts/presenter.ts';
import type { Keyframe, Layout } from '../../../clip/schema/plan-schema.ts';
import type { FrameRange } from '../../../clip/time/timeline.ts';
import { maxBy, runsOf, sum } from '../../../numbers/statistics.ts';
import type { FoundArea } from '../../scenery/list-areas.ts';
import type { Page } from '../../scenery/scenery.ts';
import { frameOfSample, type FaceTrack } from '../../shot.ts';
import type { Turn } from '../../speaking/find-turns.ts';
import { directDesk, textAtWork } from './direct-desk.ts';
import { describePresenter, type Presenter } from './find-presenter.ts';
import { findWork, isNewWindow, type Work } from './find-work.ts';
import { READABLE, setSlide, type SetSlide } from './set-slide.ts';
import { boundsOf, hasHeading, slideContent, type Content } from './slide-content.ts';
import { splitColumns } from './split-columns.ts';

/** A turn on a screen, and the face to show with it. */
export type ScreenTurn = { turn: Turn; track?: FaceTrack };

export type ScreenDirection = {
  keyframes: Keyframe[];
  /** The text that is on show, for captions to keep off. */
  read: FoundArea[];
  /** Where a slide's text is smaller than reads well. */
  small: FrameRange[];
};

export type ScreenOptions = { source: Size; aspect: StandardAspect; layout: Layout };

/** A page for as long as one person presents it. */
type Beat = FrameRange &
  SetSlide & {
    turn: Turn;
    page: Page;
    area: Rect;
    content: Content;
    work: Work[];
    base: Keyframe;
    presenter?: Presenter;
  };

/** In output pixels. A still page is shown whole at less than reads well, as cutting its lines would be worse. */
const TEXT_SIZE = { whole: 18, wholeSlide: 12, doubtful: 23 };
/** A screen is in use when it has this much work a second, to either side. Taller changes are a slide's animations. */
const BUSY = { weight: 0.6, seconds: 4, height: 0.08 };
/** A page that reads whole and stays this long is held even so. */
const SETTLED_SECONDS = 5;
const PASSING_SECONDS = 1;

/** Directs consecutive turns on a screen. Slides are shown whole, and a screen that is worked on is followed. */
export function directScreen(turns: ScreenTurn[], options: ScreenOptions): ScreenDirection {
  const { source, aspect, layout } = options;
  const { fps } = turns[0]!.turn.shot;
  const msOf = (frame: number): number => Math.floor((frame * 1000) / fps);
  const beats = turns.flatMap((each) => beatsOf(each, options));
  const allWork = beats.flatMap(({ work }) => work).filter(({ spot }) => spot.height < BUSY.height);
  const isFollowed = ({ from, to, page, textSize }: Beat): boolean => {
    if (layout === 'pip') return false;
    if (textSize < (hasHeading(page) ? TEXT_SIZE.wholeSlide : TEXT_SIZE.whole)) return true;
    if (textSize >= READABLE && page.to - page.from > SETTLED_SECONDS * fps) return false;
    const [start, end] = [
      Math.max(beats[0]!.from, from - BUSY.seconds * fps),
      Math.min(beats.at(-1)!.to, to + BUSY.seconds * fps),
    ];
    const near = allWork.filter(({ frame }) => frame >= start && frame < end);
    return sum(near.map(({ weight }) => weight)) > (BUSY.weight * (end - start)) / fps;
  };

  const direction: ScreenDirection = { keyframes: [], read: [], small: [] };
  for (const run of runsOf(beats.map(isFollowed))) {
    const some = beats.slice(run.from, run.to);
    if (!run.value) {
      const isSettled = (beat: Beat): boolean => beat.page.to - beat.page.from > PASSING_SECONDS * fps;
      for (const [at, { from, to, base }] of some.entries()) {
        // A page that was caught in the middle of a transition is set as the one that it leads to.
        const { slide, content, textSize } =
          some.slice(at).find(isSettled) ?? some.findLast(isSettled) ?? some[at]!;
        direction.keyframes.push({ ...base, atMs: msOf(from), slide });
        const blocks = (splitColumns(content) ?? [content]).flatMap(
          ({ lines }) => boundsOf({ lines, figures: [] }) ?? [],
        );
        direction.read.push(
          ...blocks.map(({ x, y, width, height }) => ({
            x,
            y,
            width,
            height,
            kind: 'text' as const,
            from,
            to,
          })),
        );
        if (textSize < TEXT_SIZE.doubtful) direction.small.push({ from, to });
      }
      continue;
    }
    const { area, presenter } = maxBy(some, ({ from, to }) => to - from)!;
    const [from, to] = [some[0]!.from, some.at(-1)!.to];
    const desk = {
      from,
      to,
      fps,
      area,
      pages: [...new Set(some.map(({ page }) => page))],
      work: some.flatMap(({ work }) => work),
      avoid: presenter?.body ?? [],
    };
    const newWindows = [...new Set(some.map(({ turn }) => turn.shot))].flatMap((shot) =>
      shot
        .scenery!.moments.filter((moment) => isNewWindow(moment, area))
        // A change that began a shot is known to the frame.
        .map(({ frame }) => (frame - shot.from < fps / 3 ? shot.from : frame)),
    );
    const slot = presenter ? presenterScreenSize(frameSize(aspect), aspect) : frameSize(aspect);
    const keys = directDesk(desk, newWindows, slot, source);
    // A new speaker gets a keyframe of their own, unless the camera is moving.
    const handovers = some.flatMap((beat, at) => {
      const before = keys.findLast(({ frame }) => frame <= beat.from)!;
      const isMoving = keys[keys.indexOf(before) + 1]?.transition === 'ease';
      const isNew = at > 0 && beat.presenter?.face.id !== some[at - 1]!.presenter?.face.id;
      return isNew && !isMoving && before.frame < beat.from
        ? [{ ...before, frame: beat.from, transition: 'cut' as const }]
        : [];
    });
    let { base } = some[0]!;
    for (const { frame, ...key } of [...keys, ...handovers].sort((a, b) => a.frame - b.frame)) {
      if (key.transition === 'cut') ({ base } = some.findLast((beat) => beat.from <= frame)!);
      direction.keyframes.push({ ...base, atMs: msOf(frame), ...key });
    }
    direction.read.push(...textAtWork(desk));
  }
  return direction;
}

function beatsOf({ turn, track }: ScreenTurn, { source, aspect, layout }: ScreenOptions): Beat[] {
  const { shot } = turn;
  const { screen, moments, texts } = shot.scenery!;
  const presenter = track && describePresenter(track, shot.area, source);
  const isAtEdge = (tile: Rect): boolean =>
    Math.max(
      Math.abs(centreX(tile) - 0.5) + tile.width / 2,
      Math.abs(centreY(tile) - 0.5) + tile.height / 2,
    ) > 0.46;
  const others = shot.tracks.flatMap((other) =>
    other !== track && other.tile && isAtEdge(other.tile) ? [other.tile] : [],
  );
  // Subtitles are left out, since a window that is narrower than they are would cut them.
  const area = texts
    .filter((text) => text.kind === 'subtitles' && overlapShare(text, screen!.area) > 0)
    .reduce((rest, text) => maxBy(sidesOf(rest, text), areaOf) ?? rest, screen!.area);
  const isShown = presenter && layout !== 'screen';
  const base: Keyframe = {
    atMs: 0,
    transition: 'cut',
    layout: isShown ? (layout === 'pip' ? 'pip' : 'presenter') : 'screen',
    ...(turn.speaker !== undefined && { speaker: turn.speaker }),
    ...(presenter && { faces: [presenter.face] }),
  };
  const work = findWork(moments, screen!.pages, area, others, presenter);
  return screen!.pages.flatMap((page) => {
    const [from, to] = [
      Math.max(page.from, frameOfSample(shot, turn.from)),
      Math.min(page.to, frameOfSample(shot, turn.to)),
    ];
    if (to <= from) return [];
    const content = slideContent(page, area, presenter, others);
    const set = setSlide({
      page,
      content,
      area,
      presenter,
      keyframe: base,
      source,
      frame: frameSize(aspect),
    });
    const during = work.filter(({ frame }) => frame >= from && frame < to);
    return [
      {
        from,
        to,
        turn,
        page,
        area,
        content,
        work: during,
        base,
        presenter: isShown ? presenter : undefined,
        ...set,
      },
    ];
  });
}
