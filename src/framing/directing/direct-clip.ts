import { ASPECTS, frameSize, type StandardAspect } from '../../clip/geometry/aspect.ts';
import { layOut } from '../../clip/layouts/lay-out.ts';
import type { Pane } from '../../clip/geometry/picture.ts';
import type { Rect, Size } from '../../clip/geometry/rect.ts';
import type { Face, Keyframe } from '../../clip/schema/plan-schema.ts';
import type { Turn } from '../speaking/find-turns.ts';
import { frameOfSample } from '../shot.ts';
import { hasShape } from './choose-setup.ts';
import { directTurn, type DirectOptions, type KeyframesByAspect } from './direct-turn.ts';
import { directScreen, type ScreenDirection, type ScreenTurn } from './screens/direct-screen.ts';
import { presenterOf } from './screens/find-presenter.ts';

/** A clip's keyframes, with overrides for each aspect that needs different ones. */
export type Direction = { crop: Keyframe[]; overrides: Partial<Record<StandardAspect, Keyframe[]>> };

type Found = Omit<ScreenDirection, 'keyframes'>;
type Passage = { isScreen: boolean; turns: ScreenTurn[] };

/** As a fraction of a pane's size. An aspect whose panes differ by less than this needs no keyframes of its own. */
const ALIKE = 0.02;

/** Writes the keyframes for a clip's turns, which are in source order. */
export function directClip(turns: Turn[], options: DirectOptions): Direction & Found {
  const before = new Map<string, Face>();
  const passages = passagesOf(turns, options).map((passage) => directPassage(passage, options, before));
  const keyframesOf = (aspect: StandardAspect): Keyframe[] =>
    withoutRepeats(passages.flatMap(({ byAspect }) => byAspect[aspect]));
  const differs = (aspect: StandardAspect): boolean =>
    passages.some(
      ({ byAspect: { [aspect]: own, '9:16': main } }) =>
        own.length !== main.length ||
        own.some((key, at) => !lookAlike(key, main[at]!, options.source, aspect)),
    );
  return {
    crop: keyframesOf('9:16'),
    overrides: Object.fromEntries(ASPECTS.filter(differs).map((aspect) => [aspect, keyframesOf(aspect)])),
    read: passages.flatMap(({ read }) => read),
    small: passages.flatMap(({ small }) => small),
  };
}

/** The layouts that know what to do with a screen. */
const FOR_SCREENS = ['auto', 'screen', 'presenter', 'pip'];

/** Each turn on people by itself, and turns on a screen together, since a menu that opens counts as a cut. */
function passagesOf(turns: Turn[], { source, layout }: DirectOptions): Passage[] {
  const passages: Passage[] = [];
  for (const turn of turns) {
    const isScreen = turn.shot.scenery?.screen !== undefined && FOR_SCREENS.includes(layout);
    const track = isScreen ? presenterOf(turn, turns, source) : undefined;
    const last = passages.at(-1);
    const end = last?.turns.at(-1);
    const continues =
      isScreen &&
      last?.isScreen &&
      !end!.track === !track &&
      frameOfSample(end!.turn.shot, end!.turn.to) === frameOfSample(turn.shot, turn.from);
    if (continues) last.turns.push({ turn, track });
    else passages.push({ isScreen, turns: [{ turn, track }] });
  }
  return passages;
}

function directPassage(
  { isScreen, turns }: Passage,
  options: DirectOptions,
  before: Map<string, Face>,
): Found & { byAspect: KeyframesByAspect } {
  const { source, layout } = options;
  if (!isScreen) return { byAspect: directTurn(turns[0]!.turn, options, before), read: [], small: [] };
  // A frame of the screen's own shape, or a wide one, has room for all of it.
  const whole = turns.map(({ turn }) =>
    directTurn(turn, { source, layout: layout === 'pip' ? 'pip' : 'fit' }, before),
  );
  const direct = (aspect: StandardAspect): ScreenDirection =>
    directScreen(turns, { source, aspect, layout: layout === 'auto' ? 'presenter' : layout });
  const { keyframes, read, small } = direct('9:16');
  const isWhole = (aspect: StandardAspect): boolean =>
    layout === 'pip'
      ? aspect !== '9:16'
      : aspect === '16:9' || (layout === 'auto' && hasShape(source, aspect));
  const entries = ASPECTS.map((aspect) => {
    if (isWhole(aspect)) return [aspect, whole.flatMap((each) => each[aspect])];
    return [aspect, aspect === '9:16' ? keyframes : direct(aspect).keyframes];
  });
  return {
    byAspect: Object.fromEntries(entries) as KeyframesByAspect,
    read,
    small: isWhole('9:16') ? [] : small,
  };
}

function lookAlike(a: Keyframe, b: Keyframe, source: Size, aspect: StandardAspect): boolean {
  const panesOf = (keyframe: Keyframe): Pane[] =>
    layOut({ keyframe, progress: 0 }, source, frameSize(aspect)).panes;
  const [first, second] = [panesOf(a), panesOf(b)];
  const isNear = (one: Rect, other: Rect): boolean =>
    (['x', 'y', 'width', 'height'] as const).every(
      (side) => Math.abs(one[side] - other[side]) <= ALIKE * one.width,
    );
  return (
    first.length === second.length &&
    first.every(({ from, to }, at) => isNear(from, second[at]!.from) && isNear(to, second[at]!.to))
  );
}

/** Drops a cut that changes nothing, as between two slides. */
function withoutRepeats(keyframes: Keyframe[]): Keyframe[] {
  const state = (keyframe?: Keyframe): string => JSON.stringify({ ...keyframe, atMs: 0, transition: 'cut' });
  return keyframes.filter(
    (keyframe, at) =>
      keyframe.transition !== 'cut' ||
      (keyframes[at + 1]?.transition ?? 'cut') !== 'cut' ||
      state(keyframe) !== state(keyframes[at - 1]),
  );
}
