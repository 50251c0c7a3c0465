/**
 * The fonts that come with Reelwright. `family` is the name in their style sheets, and `width` is the mean width
 * of a letter of English text in em, at the weights that captions use: in lower case, and in capitals.
 */
export const FONTS = {
  Anton: { family: 'Anton', width: [0.41, 0.42] },
  Bangers: { family: 'Bangers', width: [0.39, 0.39] },
  Inter: { family: 'Inter Variable', width: [0.52, 0.62] },
  'JetBrains Mono': { family: 'JetBrains Mono Variable', width: [0.6, 0.6] },
  Montserrat: { family: 'Montserrat Variable', width: [0.59, 0.68] },
  Nunito: { family: 'Nunito Variable', width: [0.51, 0.62] },
  Oswald: { family: 'Oswald Variable', width: [0.43, 0.49] },
  'Playfair Display': { family: 'Playfair Display Variable', width: [0.48, 0.6] },
  Poppins: { family: 'Poppins', width: [0.55, 0.6] },
  Rubik: { family: 'Rubik Variable', width: [0.54, 0.63] },
  'Tilt Neon': { family: 'Tilt Neon Variable', width: [0.47, 0.55] },
  Unbounded: { family: 'Unbounded Variable', width: [0.68, 0.8] },
} as const;

export type FontName = keyof typeof FONTS;

const NAMES = new Map(Object.keys(FONTS).map((name) => [name.toLowerCase(), name as FontName]));

/** The bundled font of this name, in whatever case it was typed. */
export const bundledFont = (name: string): FontName | undefined => NAMES.get(name.trim().toLowerCase());

/** A font may be a list, as in CSS: "Arial, Inter". */
export const fontNames = (font: string): string[] =>
  font
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);

/** The name that a font has in CSS, without quotes. */
export function cssName(name: string): string {
  const bundled = bundledFont(name);
  return bundled ? FONTS[bundled].family : name.replace(/["\\\p{Cc}]/gu, '');
}

const cssList = (font: string): string =>
  fontNames(font)
    .map((name) => `"${cssName(name)}", `)
    .join('');

/** Inter has Greek, Cyrillic and Vietnamese. Emoji come before the CJK fonts, which hold plain copies of them. */
const SCRIPTS =
  '"Inter Variable", "Noto Color Emoji", "Noto Sans Arabic Variable", "Noto Sans Hebrew Variable", "Noto Sans Devanagari Variable", "Noto Sans Thai Variable"';

/** All of a clip's own font files, for the characters that nothing before them has. */
export const SPARE_FONT = 'Reelwright Spare';

/** The CSS variable that holds `cjkFonts` for the clip. */
export const CJK_VARIABLE = '--reelwright-cjk';

/** The CJK fonts with the language's own first, since many characters are drawn differently in each. */
export function cjkFonts(first: 'SC' | 'TC' | 'JP' | 'KR' = 'SC'): string {
  return [...new Set([first, 'SC', 'TC', 'JP', 'KR'])]
    .map((each) => `"Noto Sans ${each} Variable"`)
    .join(', ');
}

/**
 * A CSS `font-family` that starts with this font and goes on to every script and to emoji.
 *
 * @example
 * <div style={{ fontFamily: fontFamily(options.headingFont) }} />
 */
export const fontFamily = (name: string): string =>
  `${cssList(name)}${SCRIPTS}, var(${CJK_VARIABLE}, ${cjkFonts()}), "${SPARE_FONT}", sans-serif`;

/** The same for a canvas, which knows no variables. */
export const canvasFamily = (name: string): string =>
  `${cssList(name)}${SCRIPTS}, ${cjkFonts()}, "${SPARE_FONT}", sans-serif`;
