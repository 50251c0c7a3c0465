import type { FontName } from '../../templates/parts/fonts.ts';

type Load = () => Promise<unknown>;

/** A sheet declares a font in slices by character, of which a browser fetches only those that are asked for. */
export const FONT_SHEETS: Record<FontName, Load> = {
  Anton: () => import('@fontsource/anton/index.css'),
  Bangers: () => import('@fontsource/bangers/index.css'),
  Inter: () => import('@fontsource-variable/inter/index.css'),
  'JetBrains Mono': () => import('@fontsource-variable/jetbrains-mono/index.css'),
  Montserrat: () => import('@fontsource-variable/montserrat/index.css'),
  Nunito: () => import('@fontsource-variable/nunito/index.css'),
  Oswald: () => import('@fontsource-variable/oswald/index.css'),
  'Playfair Display': () =>
    Promise.all([
      import('@fontsource-variable/playfair-display/index.css'),
      import('@fontsource-variable/playfair-display/wght-italic.css'),
    ]),
  Poppins: () =>
    Promise.all([
      import('@fontsource/poppins/400.css'),
      import('@fontsource/poppins/600.css'),
      import('@fontsource/poppins/800.css'),
    ]),
  Rubik: () => import('@fontsource-variable/rubik/index.css'),
  'Tilt Neon': () => import('@fontsource-variable/tilt-neon/index.css'),
  Unbounded: () => import('@fontsource-variable/unbounded/index.css'),
};

/** Han, with the punctuation and full-width forms that go with it. */
const HAN = /[\p{sc=Han}\u3000-\u303f\uff00-\uffef]/u;

/** The fonts behind every other, and the characters that call for each. */
export const SCRIPT_SHEETS: [RegExp, Load][] = [
  // Fontsource's build of this font holds SVG glyphs, which Chrome leaves blank.
  [
    /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u,
    () => import('@infolektuell/noto-color-emoji/index.css'),
  ],
  [/\p{scx=Arabic}/u, () => import('@fontsource-variable/noto-sans-arabic/index.css')],
  [/\p{scx=Hebrew}/u, () => import('@fontsource-variable/noto-sans-hebrew/index.css')],
  [/\p{scx=Devanagari}/u, () => import('@fontsource-variable/noto-sans-devanagari/index.css')],
  [/\p{scx=Thai}/u, () => import('@fontsource-variable/noto-sans-thai/index.css')],
  [HAN, () => import('@fontsource-variable/noto-sans-sc/index.css')],
  [/[\p{sc=Han}\p{sc=Bopomofo}]/u, () => import('@fontsource-variable/noto-sans-tc/index.css')],
  // It also has the arrows, stars, notes and mathematical signs that the Latin fonts lack.
  [
    /[\p{sc=Han}\u3040-\u30ff\uff65-\uff9f\u2100-\u2bff]/u,
    () => import('@fontsource-variable/noto-sans-jp/index.css'),
  ],
  [/\p{sc=Hangul}/u, () => import('@fontsource-variable/noto-sans-kr/index.css')],
];
