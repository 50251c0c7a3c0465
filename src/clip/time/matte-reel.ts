import { canvasSize } from '../geometry/aspect.ts';
import type { FootageBySource } from '../footage.ts';
import type { Reel } from './reel.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { takeAt } from './timeline.ts';

/** White where the speaker is. `blur` is for all the rest: a standard deviation in output pixels, or 0. */
export type Matte = Reel & { blur: number };

/** The background blur in canvas pixels, about that of a portrait lens at full aperture. */
const BACKGROUND_BLUR = 16;

/** The matte, cut and framed as the recording is. Other recordings and cameras count as all foreground. */
export function matteReel(
  { matte, source }: ClipProps,
  main: Reel,
  footage: FootageBySource,
): Matte | undefined {
  if (!matte) return undefined;
  const across = footage[matte.source]!.width / footage[source]!.width;
  const down = footage[matte.source]!.height / footage[source]!.height;
  return {
    ...main,
    blur: matte.blur ? (BACKGROUND_BLUR * main.size.width) / canvasSize(main.size).width : 0,
    takes: main.takes.map((take) => ({ ...take, source: matte.source })),
    pictureAt(frame) {
      const shown = main.pictureAt(frame).panes;
      const isOther =
        takeAt(main.takes, frame).source !== source ||
        shown.some(({ feed }) => feed && feed.source !== source);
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
