import { bundledFont, type FontName } from '../../../templates/parts/fonts.ts';

const LIKENESSES: [RegExp, FontName][] = [
  [/mono|courier|consol/i, 'JetBrains Mono'],
  [/impact|bebas/i, 'Anton'],
  [/narrow|condensed/i, 'Oswald'],
  [/comic|rounded/i, 'Nunito'],
  [/(?<!sans.?)serif|times|georgia|garamond/i, 'Playfair Display'],
];

/** The font that a script names, followed by the most similar bundled one in case it is not installed. */
export function assFont(written: string): string {
  // An @ asks for the upright forms of vertical writing.
  const name = written.trim().replace(/^@/, '').replaceAll(',', ' ').slice(0, 100);
  const like = LIKENESSES.find(([pattern]) => pattern.test(name))?.[1] ?? 'Inter';
  return bundledFont(name) ?? (name ? `${name}, ${like}` : like);
}
