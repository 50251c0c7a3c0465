import { didYouMean } from '../../src/text/did-you-mean.ts';
import { cssName, fontNames, FONTS } from '../../templates/parts/fonts.ts';
import { noFont } from './no-font.ts';

const SAMPLE = 'Hamburgefonstiv 0123 あ漢ب';

/** Throws if no font of this name or list is declared or installed, where a browser would use another in silence. */
export function checkFontExists(font: string): void {
  const declared = new Set<string>();
  document.fonts.forEach(({ family }) => declared.add(family.replace(/^["']|["']$/g, '').toLowerCase()));
  if (
    fontNames(font)
      .map(cssName)
      .some((name) => declared.has(name.toLowerCase()) || isInstalled(name))
  )
    return;
  throw noFont(
    `is named "${font}": it is not bundled, installed or given as a file.\n${didYouMean(font, Object.keys(FONTS))}`,
  );
}

/** An installed font changes the width of text, whichever font stands behind it. */
function isInstalled(name: string): boolean {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  const widthIn = (family: string): number => {
    context.font = `100px ${family}`;
    return context.measureText(SAMPLE).width;
  };
  return ['monospace', 'serif'].some((behind) => widthIn(`"${name}", ${behind}`) !== widthIn(behind));
}
