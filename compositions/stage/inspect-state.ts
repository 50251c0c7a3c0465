import type { Rect } from '../../src/clip/geometry/rect.ts';
import { measureInk } from './measure-ink.ts';

export type Inspection = {
  blank: boolean;
  /** Relative to the layer's box. Null if it cannot be bounded. */
  ink: Rect | null;
  /** Its pixels can change while its markup does not, so every frame must be drawn. */
  live: boolean;
  usesViewport: boolean;
  needsBackdrop: string | null;
  /** What it defines for the whole page, by name: ids and style sheets. */
  definitions: [string, string][];
};

const LIVE_MARKUP =
  /<(canvas|video|iframe|object|embed)\b|\.(gif|apng|webp|avif)\b|data:image\/(gif|apng|webp|avif)/i;
const VIEWPORT_CSS =
  /\d[sld]?v(w|h|i|b|min|max)\b|@media[^{]*(width|height|orientation|aspect)|position:\s*fixed/;

/** Looks at what a layer has just rendered into its box. */
export function inspectState(box: HTMLElement, name: string): Inspection {
  const markup = box.innerHTML;
  const { ink, unbounded, needsBackdrop, animated } = measureInk(box);
  if (animated || /<(animate|set\b)/.test(markup)) {
    throw new Error(
      `${name} uses a CSS or SVG animation or transition, which runs on the clock and not on the frame.\n` +
        'Compute the value from the frame instead, with interpolate() or spring() from "remotion".',
    );
  }
  const styles = [...box.querySelectorAll('style')].map((style) => style.textContent).join('');
  return {
    blank: !ink && !unbounded,
    ink: unbounded ? null : ink,
    live: LIVE_MARKUP.test(markup),
    usesViewport: VIEWPORT_CSS.test(markup) || (markup.includes('class=') && styleSheetsUseViewport()),
    needsBackdrop,
    definitions: [
      ['', styles],
      ...[...box.querySelectorAll('[id]')].map((element): [string, string] => [
        element.id,
        element.outerHTML,
      ]),
    ],
  };
}

let sheetsSeen = { count: -1, useViewport: false };

function styleSheetsUseViewport(): boolean {
  const sheets = [...document.styleSheets];
  if (sheets.length !== sheetsSeen.count) {
    const useViewport = sheets.some((sheet) => {
      try {
        return [...sheet.cssRules].some(
          (rule) => !(rule instanceof CSSFontFaceRule) && VIEWPORT_CSS.test(rule.cssText),
        );
      } catch {
        // A sheet from another origin cannot be read.
        return true;
      }
    });
    sheetsSeen = { count: sheets.length, useViewport };
  }
  return sheetsSeen.useViewport;
}
