import type { CSSProperties } from 'react';
import type { Size } from '../../src/clip/geometry/rect.ts';

const VIEWPORT_LENGTH = /url\([^)]*\)|"[^"]*"|(?<![\w-])(-?[\d.]+)[sld]?v(w|h|min|max)\b/g;
const HAS_VIEWPORT_LENGTH = /\d[sld]?v(w|h|min|max)\b/;
const PSEUDO_ELEMENT = /::?(before|after)\b/g;

/** The variables that `tieToFrame` counts in. Outside a layer they are not set, and a length stays as it was. */
export const frameUnits = ({ width, height }: Size): CSSProperties =>
  ({
    '--frame-vw': `${width / 100}px`,
    '--frame-vh': `${height / 100}px`,
    '--frame-vmin': `${Math.min(width, height) / 100}px`,
    '--frame-vmax': `${Math.max(width, height) / 100}px`,
  }) as CSSProperties;

/** Makes `vw` and `vh` under an element measure the frame. In Studio and a Player they would measure the window. */
export function tieToFrame(root: HTMLElement): void {
  if (HAS_VIEWPORT_LENGTH.test(root.innerHTML))
    root.querySelectorAll<HTMLElement>('[style]').forEach(({ style }) => rewrite(style));
  for (const sheet of document.styleSheets) {
    for (const rule of viewportRules(sheet)) {
      if (styles(rule, root)) rewrite(rule.style);
    }
  }
}

function rewrite(style: CSSStyleDeclaration): void {
  if (!HAS_VIEWPORT_LENGTH.test(style.cssText)) return;
  for (const property of [...style]) {
    const value = style.getPropertyValue(property);
    if (!HAS_VIEWPORT_LENGTH.test(value) || value.includes('--frame-v')) continue;
    const tied = value.replace(VIEWPORT_LENGTH, (whole, count?: string, unit?: string) =>
      count ? `calc(${count} * var(--frame-v${unit}, 1v${unit}))` : whole,
    );
    style.setProperty(property, tied, style.getPropertyPriority(property));
  }
}

function styles({ selectorText }: CSSStyleRule, root: HTMLElement): boolean {
  try {
    return root.querySelector(selectorText.replace(PSEUDO_ELEMENT, '')) !== null;
  } catch {
    // A selector that only a style sheet can hold, such as a bare "::before".
    return false;
  }
}

const known = new WeakMap<CSSStyleSheet, CSSStyleRule[]>();

function viewportRules(sheet: CSSStyleSheet): CSSStyleRule[] {
  const within = ({ cssRules }: { cssRules?: CSSRuleList }): CSSStyleRule[] =>
    [...(cssRules ?? [])].flatMap((rule) => [
      ...(rule instanceof CSSStyleRule && HAS_VIEWPORT_LENGTH.test(rule.style.cssText) ? [rule] : []),
      ...within(rule as CSSGroupingRule),
    ]);
  try {
    if (!known.has(sheet)) known.set(sheet, within(sheet));
  } catch {
    // A sheet from another origin cannot be read.
    known.set(sheet, []);
  }
  return known.get(sheet)!;
}
