import type { Rect, Size } from './rect.ts';

export const ASPECTS = ['9:16', '16:9', '1:1'] as const;
export type Aspect = (typeof ASPECTS)[number];

const SIZES: Record<Aspect, Size> = {
  '9:16': { width: 1080, height: 1920 },
  '16:9': { width: 1920, height: 1080 },
  '1:1': { width: 1080, height: 1080 },
};

/** In 9:16 the margins clear the apps' own buttons; elsewhere, a player's controls. */
const MARGINS: Record<Aspect, { top: number; bottom: number; side: number }> = {
  '9:16': { top: 270, bottom: 560, side: 120 },
  '16:9': { top: 60, bottom: 70, side: 120 },
  '1:1': { top: 60, bottom: 70, side: 60 },
};

export const frameSize = (aspect: Aspect): Size => SIZES[aspect];

/** Where text may be. */
export function safeArea(aspect: Aspect): Rect {
  const { width, height } = frameSize(aspect);
  const { top, bottom, side } = MARGINS[aspect];
  return { x: side, y: top, width: width - 2 * side, height: height - top - bottom };
}

/** The aspect as it appears in file names and composition ids: "9x16". */
export const aspectLabel = (aspect: Aspect): string => aspect.replace(':', 'x');
