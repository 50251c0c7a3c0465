import { z } from 'zod';
import { PLATFORMS, type Margins, type Platform } from '../schema/platforms.ts';
import { even, type Rect, type Size } from './rect.ts';

/** The aspects that are rendered by default, and that framing plans for. */
export const ASPECTS = ['9:16', '16:9', '1:1'] as const;
export type StandardAspect = (typeof ASPECTS)[number];

/** A ratio such as "4:5", whose shorter side is 1080 px, or a size in pixels such as "720x1280". */
export type Aspect = `${number}:${number}` | `${number}x${number}`;

const SHORT_SIDE = 1080;
/** A ratio's terms are under 100 and a size's longer side is not, so no two aspects share a file name. */
const ASPECT = /^([1-9]\d?(\.\d\d?)?:[1-9]\d?(\.\d\d?)?|(?=.*\d{3})[1-9]\d{1,3}x[1-9]\d{1,3})$/;
const LONGEST_SIDE = 7680;
const MOST_ELONGATED = 4;

export const ASPECT_FORMS = 'a ratio such as 9:16, 16:9, 1:1 or 4:5, or a size such as 720x1280';

function faultOf(text: string): string | undefined {
  if (!ASPECT.test(text)) return `must be ${ASPECT_FORMS}`;
  const { width, height } = frameSize(text as Aspect);
  if (width % 2 || height % 2)
    return `H.264 needs an even width and height. Use ${even(width)}x${even(height)}`;
  if (Math.max(width / height, height / width) > MOST_ELONGATED)
    return `one side may be at most ${MOST_ELONGATED} times the other`;
  return text.includes('x') && Math.max(width, height) > LONGEST_SIDE
    ? `a side may be at most ${LONGEST_SIDE} px`
    : undefined;
}

export const aspectSchema = z.string().superRefine((text, context) => {
  const fault = faultOf(text);
  if (fault) context.addIssue(`is ${JSON.stringify(text.slice(0, 40))}, but ${fault}`);
}) as unknown as z.ZodType<Aspect, Aspect>;

/** An aspect as people type it: "9x16" for "9:16", "720:1280" for "720x1280". */
export function spellAspect(typed: string): string {
  const terms = typed.trim().split(/\s*[:x×]\s*/i);
  return terms.join(terms.some((term) => Number(term) >= 100) ? 'x' : ':');
}

export function frameSize(aspect: Aspect): Size {
  const [width, height] = aspect.split(/[:x]/).map(Number) as [number, number];
  return aspect.includes('x') ? { width, height } : canvasSize({ width, height });
}

/** The frame on which text is laid out: the same shape, 1080 px on its shorter side. Other sizes scale it. */
export function canvasSize({ width, height }: Size): Size {
  const scale = SHORT_SIDE / Math.min(width, height);
  return { width: even(width * scale), height: even(height * scale) };
}

export const aspectOfSize = ({ width, height }: Size): Aspect => `${width}x${height}`;

/** The standard aspect that is nearest in shape, and by how much it differs: 0 for the same shape. */
export function nearestStandard(aspect: Aspect): { aspect: StandardAspect; difference: number } {
  const shapeOf = (each: Aspect): number => Math.log(frameSize(each).width / frameSize(each).height);
  return ASPECTS.map((each) => ({
    aspect: each,
    difference: Math.abs(shapeOf(each) - shapeOf(aspect)),
  })).sort((a, b) => a.difference - b.difference)[0]!;
}

/** In 9:16 the margins clear the apps' own buttons; elsewhere, a player's controls. */
const MARGINS: Record<StandardAspect, Margins> = {
  '9:16': { top: 270, bottom: 560, side: 120 },
  '16:9': { top: 60, bottom: 70, side: 120 },
  '1:1': { top: 60, bottom: 70, side: 60 },
};

/** Where text may be. Any other shape has the margins of the nearest standard one, in proportion. */
export function safeArea(aspect: Aspect, platform?: Platform): Rect {
  const { width, height } = frameSize(aspect);
  const standard = nearestStandard(aspect).aspect;
  const { top, bottom, side } =
    standard === '9:16' && platform ? PLATFORMS[platform].margins : MARGINS[standard];
  const x = even((side * width) / frameSize(standard).width);
  const [y, below] = [top, bottom].map((margin) => even((margin * height) / frameSize(standard).height));
  return { x, y: y!, width: width - 2 * x, height: height - y! - below! };
}

/** The aspect as it appears in file names and composition ids: "9x16". */
export const aspectLabel = (aspect: Aspect): string => aspect.replace(':', 'x');
