import { z } from 'zod';
import { color } from '../src/clip/schema/color.ts';
import { CASES, fontName, fontWeight } from '../src/clip/schema/word-style.ts';
import { MOTION_NAMES } from './parts/motions.ts';

const between = (least: number, most: number): z.ZodNumber => z.number().min(least).max(most);
const motion = z.enum(MOTION_NAMES);

/** The options that every template has. Strokes, shadows, boxes and spacing are in percent of the font size. */
export const styleSchema = z.object({
  font: fontName,
  fontSize: between(16, 300),
  fontWeight,
  italic: z.boolean(),
  case: z.enum(CASES),
  letterSpacing: between(-10, 50),
  wordSpacing: between(-10, 100),
  lineHeight: between(0.8, 3).multipleOf(0.01),

  color,
  accentColor: color,
  emphasisColor: color,
  strokeColor: color,
  strokeWidth: between(0, 20),
  shadowColor: color,
  shadowBlur: between(0, 50),
  shadowOffset: between(0, 25),
  boxColor: color,
  boxShape: z.enum(['block', 'lines']),
  boxPadding: between(0, 100),
  boxRadius: between(0, 100),

  position: z.enum(['auto', 'top', 'center', 'bottom']),
  offsetY: between(-4000, 4000),
  align: z.enum(['center', 'start', 'end']),
  wordsPerPage: z.int().min(1).max(40),
  lines: z.int().min(1).max(6),

  entrance: motion,
  exit: motion,
  wordEntrance: motion,

  headingFont: fontName,
  hookCase: z.enum(CASES),
  hookColor: color,
  hookBoxColor: color,
  lowerThirdColor: color,
  lowerThirdBoxColor: color,
  progressBarHeight: z.int().min(2).max(60),
});

export type Style = z.output<typeof styleSchema>;

export const DEFAULT_STYLE: Style = {
  font: 'Montserrat',
  fontSize: 76,
  fontWeight: 800,
  italic: false,
  case: 'as-typed',
  letterSpacing: 0,
  wordSpacing: 0,
  lineHeight: 1.2,
  color: '#ffffff',
  accentColor: '#ffe01b',
  emphasisColor: '#3dfc7b',
  strokeColor: '#000000',
  strokeWidth: 0,
  shadowColor: 'transparent',
  shadowBlur: 0,
  shadowOffset: 0,
  boxColor: 'transparent',
  boxShape: 'block',
  boxPadding: 45,
  boxRadius: 35,
  position: 'auto',
  offsetY: 0,
  align: 'center',
  wordsPerPage: 5,
  lines: 2,
  entrance: 'none',
  exit: 'none',
  wordEntrance: 'none',
  headingFont: 'Montserrat',
  hookCase: 'as-typed',
  hookColor: '#101114',
  hookBoxColor: '#ffffff',
  lowerThirdColor: '#ffffff',
  lowerThirdBoxColor: 'rgba(14, 15, 20, 0.86)',
  progressBarHeight: 14,
};

/** The standard options among a template's. One that it has redefined to mean something else keeps its default. */
export function styleOf(options: Record<string, unknown>): Style {
  return Object.fromEntries(
    Object.entries(styleSchema.shape).map(([name, schema]) => [
      name,
      schema.safeParse(options[name]).data ?? DEFAULT_STYLE[name as keyof Style],
    ]),
  ) as Style;
}

export const hasBox = ({ boxColor }: Style): boolean => boxColor !== 'transparent';
