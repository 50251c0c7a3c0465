import type { Rect } from '../../src/clip/geometry/rect.ts';
import type { Layer } from '../layers/layer.ts';
import { footageObstacle } from './FootageStandIn.tsx';
import { LIVE_MARKUP } from './live-markup.ts';
import type { Mark, MarkKeeper } from './mark-keeper.ts';
import { measureInk } from './measure-ink.ts';
import type { Glass } from './protocol.ts';

export type Inspection = {
  blank: boolean;
  /** Relative to the layer's box. Null if it cannot be bounded. */
  ink: Rect | null;
  /** Its pixels can change while its markup does not, so every frame must be drawn. */
  live: boolean;
  usesViewport: boolean;
  obstacle: string | null;
  glass: Map<string, Glass>;
  /** For a `Frame`, each thing that it paints. */
  marks: Mark[];
  /** What it defines for the whole page, by name: ids and style sheets. */
  definitions: [string, string][];
};

const VIEWPORT_CSS =
  /\d[sld]?v(w|h|i|b|min|max)\b|@media[^{]*(width|height|orientation|aspect)|position:\s*fixed/;

/** Looks at what a layer has just rendered into its box. */
export function inspectState(box: HTMLElement, { name, isFrame }: Layer, keeper: MarkKeeper): Inspection {
  const markup = box.innerHTML;
  const marks: Mark[] = [];
  const markOf = isFrame ? keeper(box) : undefined;
  const { ink, unbounded, needsBackdrop, glass, animated } = measureInk(
    box,
    markOf && ((node, rect) => marks.push(markOf(node, rect))),
  );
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
    obstacle: needsBackdrop ? `uses ${needsBackdrop}, which needs the pixels under it` : footageObstacle(box),
    glass,
    marks,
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
