import { canvasSize } from '../geometry/aspect.ts';
import type { FootageBySource } from '../footage.ts';
import type { Reel } from './reel.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { nearestFrame, sourceFrameAt, takeAt, type FrameRange, type Take } from './timeline.ts';

/** White where the speaker is. `blur` is for all the rest: a standard deviation in output pixels, or 0. */
export type Matte = Reel & { blur: number };

/** The background blur in canvas pixels, about that of a portrait lens at full aperture. */
const BACKGROUND_BLUR = 16;

/** The matte, cut and framed as the recording is. What it does not hold counts as all foreground. */
export function matteReel(
  { matte, source }: ClipProps,
  main: Reel,
  footage: FootageBySource,
): Matte | undefined {
  if (!matte) return undefined;
  const across = footage[matte.source]!.width / footage[source]!.width;
  const down = footage[matte.source]!.height / footage[source]!.height;
  const takes = main.takes.flatMap((take) =>
    takesInMatte(take, take.source === source ? matte : { ...matte, ranges: [] }, footage[source]!.fps),
  );
  return {
    ...main,
    blur: matte.blur ? (BACKGROUND_BLUR * main.size.width) / canvasSize(main.size).width : 0,
    takes,
    pictureAt(frame) {
      const shown = main.pictureAt(frame).panes;
      const isOther =
        takeAt(takes, frame).isMissing || shown.some(({ feed }) => feed && feed.source !== source);
      if (isOther) return { color: '#ffffff', panes: [] };
      const panes = shown
        .filter(({ blur }) => !blur)
        .map(({ from: { x, y, width, height }, feed, ...pane }) => ({
          ...pane,
          from: { x: x * across, y: y * down, width: width * across, height: height * down },
        }));
      return { color: '#000000', panes };
    },
  };
}

/** A take of the recording as takes of the matte's file, which may hold only some stretches of it. */
function takesInMatte(
  take: Take,
  { source, ranges }: NonNullable<ClipProps['matte']>,
  fps: number,
): (Take & { isMissing?: boolean })[] {
  if (!ranges) return [{ ...take, source }];
  let held = 0;
  const stretches = ranges.map(({ startMs, endMs }) => {
    const [from, to] = [nearestFrame(startMs, fps), nearestFrame(endMs, fps)];
    return { from, to, shift: (held += to - from) - to };
  });
  const takes: ReturnType<typeof takesInMatte> = [];
  let stretch: (typeof stretches)[number] | undefined;
  for (let frame = take.from; frame < take.to; frame++) {
    const sourceFrame = sourceFrameAt(take, frame);
    const holds = ({ from, to }: FrameRange): boolean => from <= sourceFrame && sourceFrame < to;
    const found = stretch && holds(stretch) ? stretch : stretches.find(holds);
    const played = found
      ? { sourceFrame: sourceFrame + found.shift, speed: take.speed }
      : { sourceFrame: 0, speed: 0, isMissing: true };
    if (takes.length > 0 && found === stretch) takes.at(-1)!.to++;
    else takes.push({ from: frame, to: frame + 1, source, ...played });
    stretch = found;
  }
  return takes;
}
