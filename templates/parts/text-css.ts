import type { CSSProperties } from 'react';
import type { WordStyle } from '../../src/clip/schema/word-style.ts';
import type { Style } from '../style.ts';
import { fontFamily } from './fonts.ts';
import { outline } from './outline.ts';

const TRANSFORMS = {
  'as-typed': 'none',
  upper: 'uppercase',
  lower: 'lowercase',
  title: 'capitalize',
} as const;
/** Their letters join or stack, so spacing would break them and tight lines would collide. */
const INTRICATE = /[\p{sc=Arabic}\p{sc=Devanagari}\p{sc=Thai}]/u;
const INTRICATE_LINE_HEIGHT = 1.42;
/** These fill their whole square, where Latin letters leave room above and below. */
const SQUARE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
const SQUARE_LINE_HEIGHT = 1.24;

export const caseCss = (name: Style['case']): CSSProperties => ({ textTransform: TRANSFORMS[name] });

/** Letter spacing, in percent of the font size, and line height, as far as the text's script can take them. */
export function spacingFor(text: string, letterSpacing: number, lineHeight: number): CSSProperties {
  if (INTRICATE.test(text))
    return { letterSpacing: 0, lineHeight: Math.max(lineHeight, INTRICATE_LINE_HEIGHT) };
  const square = SQUARE.test(text);
  return {
    letterSpacing: `${(square ? Math.max(0, letterSpacing) : letterSpacing) / 100}em`,
    lineHeight: square ? Math.max(lineHeight, SQUARE_LINE_HEIGHT) : lineHeight,
  };
}

/** A font with one weight is drawn as it is, while the fonts behind it take the weight asked for. */
export const fontCss = (name: string, fontWeight: number, fontSize?: number): CSSProperties => ({
  fontFamily: fontFamily(name),
  fontWeight,
  fontSize,
  fontSynthesis: 'style',
});

/** The stroke and the shadow together, as a `text-shadow`. */
export function strokeAndShadow(style: Style): string {
  const { strokeWidth, strokeColor, shadowColor, shadowBlur, shadowOffset, fontSize } = style;
  const cast = shadowColor !== 'transparent';
  // A hard shadow in the stroke's colour is the stroke made thicker below.
  const extruded = cast && strokeWidth > 0 && shadowBlur === 0 && shadowColor === strokeColor;
  const shadow = (blur: number, offset: number): string =>
    `0 ${offset / 100}em ${blur / 100}em ${shadowColor}`;
  const shadows =
    strokeWidth > 0
      ? [outline(strokeWidth / 100, strokeColor, extruded ? shadowOffset / 100 : 0, fontSize)]
      : [];
  if (cast && !extruded) {
    if (shadowBlur === 0 && strokeWidth > 0)
      shadows.push(outline(strokeWidth / 100, shadowColor, shadowOffset / 100, fontSize));
    else shadows.push(shadow(shadowBlur, shadowOffset));
    // A wide blur alone is too faint at the edge of a letter to part it from a bright picture.
    if (shadowBlur > 0 && strokeWidth === 0)
      shadows.push(shadow(shadowBlur / 3, shadowOffset / 2), shadow(shadowBlur / 8, 0));
  }
  return shadows.join(',') || 'none';
}

/** What a page of captions inherits. */
export const pageCss = (style: Style, text: string): CSSProperties => ({
  ...fontCss(style.font, style.fontWeight, style.fontSize),
  ...caseCss(style.case),
  ...spacingFor(text, style.letterSpacing, style.lineHeight),
  fontStyle: style.italic ? 'italic' : undefined,
  wordSpacing: `${style.wordSpacing / 100}em`,
  color: style.color,
  textAlign: style.align,
  textShadow: strokeAndShadow(style),
});

export const wordCss = ({
  color,
  font,
  fontWeight,
  italic,
  underline,
  case: name,
}: WordStyle): CSSProperties => ({
  color,
  fontFamily: font && fontFamily(font),
  fontWeight,
  fontStyle: italic === undefined ? undefined : italic ? 'italic' : 'normal',
  ...(underline && { boxShadow: 'inset 0 -0.07em' }),
  ...(name && caseCss(name)),
});
