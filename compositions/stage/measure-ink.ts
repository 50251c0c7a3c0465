import { inflate, union, type Rect } from '../../src/clip/geometry/rect.ts';
import { textInk } from './text-ink.ts';

export type InkReport = {
  /** Holds every pixel that is painted, relative to the box. Null if none is. */
  ink: Rect | null;
  /** Something paints where its geometry does not say: a pseudo-element, an SVG filter, a reflection. */
  unbounded: boolean;
  needsBackdrop: string | null;
  animated: boolean;
};

const REPLACED = /^(img|canvas|video|iframe|object|embed|input|button|progress|meter|select|textarea|li)$/;
/** A CSS shadow's blur radius is two standard deviations, and the blur is visible out to three. */
const BLUR_REACH = 1.5;

/** Estimates the bounding box of an element's painted pixels from its layout and styles, erring large. */
export function measureInk(box: HTMLElement): InkReport {
  const report: InkReport = { ink: null, unbounded: false, needsBackdrop: null, animated: false };
  const origin = box.getBoundingClientRect();
  const hasClasses = box.querySelector('[class], style') !== null;

  function paint(rect: Rect, spill: number): void {
    const placed = inflate(
      { x: rect.x - origin.x, y: rect.y - origin.y, width: rect.width, height: rect.height },
      spill + 1,
    );
    report.ink = report.ink ? union(report.ink, placed) : placed;
  }

  function visit(element: Element, outer: { scale: number; spill: number; upright: boolean }): void {
    const style = getComputedStyle(element);
    if (style.animationName !== 'none' || /[1-9]/.test(style.transitionDuration)) report.animated = true;
    if (style.display === 'none' || style.opacity === '0') return;
    if (style.backdropFilter !== 'none') report.needsBackdrop = 'backdrop-filter';
    if (style.mixBlendMode !== 'normal') report.needsBackdrop = 'mix-blend-mode';

    const own = transformOf(element, style);
    const scale = outer.scale * own.scale;
    const upright = outer.upright && own.upright;
    const spill = outer.spill + filterReach(style.filter) * scale;
    const generates = (pseudo: string): boolean => getComputedStyle(element, pseudo).content !== 'none';
    if (
      !Number.isFinite(spill) ||
      style.getPropertyValue('-webkit-box-reflect') !== 'none' ||
      style.borderImageSource !== 'none' ||
      (hasClasses && (generates('::before') || generates('::after')))
    ) {
      report.unbounded = true;
      return;
    }

    if (element instanceof SVGElement) {
      if (style.overflow === 'visible') report.unbounded = true;
      paint(element.getBoundingClientRect(), spill + shadowReach(style.boxShadow) * scale);
      return;
    }
    if (paintsBox(element, style)) {
      const outline =
        style.outlineStyle === 'none' ? 0 : parseFloat(style.outlineWidth) + parseFloat(style.outlineOffset);
      paint(element.getBoundingClientRect(), spill + Math.max(outline, shadowReach(style.boxShadow)) * scale);
    }
    for (const child of element.childNodes) {
      if (child instanceof Element) visit(child, { scale, spill, upright });
      else if (child instanceof Text && child.data.trim() && style.visibility === 'visible') {
        const stroke = parseFloat(style.webkitTextStrokeWidth) || 0;
        // A mitred corner reaches twice the stroke's width.
        paint(
          textInk(child, style, scale, upright),
          spill + (2 * stroke + shadowReach(style.textShadow)) * scale,
        );
      }
    }
  }

  for (const child of box.children) visit(child, { scale: 1, spill: 0, upright: true });
  return report;
}

function paintsBox(element: Element, style: CSSStyleDeclaration): boolean {
  return (
    style.backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    style.backgroundImage !== 'none' ||
    style.boxShadow !== 'none' ||
    style.outlineStyle !== 'none' ||
    style.borderStyle !== 'none' ||
    style.backdropFilter !== 'none' ||
    REPLACED.test(element.localName)
  );
}

/** The most that an element's own transform stretches a length, and whether it only scales and moves. */
function transformOf(element: Element, style: CSSStyleDeclaration): { scale: number; upright: boolean } {
  const scales = style.scale === 'none' ? [1] : style.scale.split(' ').map(Number);
  const stretch = Math.max(...scales.map(Math.abs)) * (Number(style.zoom) || 1);
  const level = style.rotate === 'none' && scales.every((each) => each > 0);
  // The computed value is resolved against the box, which makes it slow to read where there is none.
  if (!(element as HTMLElement).style?.transform && style.transform === 'none')
    return { scale: stretch, upright: level };
  const { a, b, c, d, is2D } = new DOMMatrixReadOnly(style.transform);
  const upright = level && is2D && b === 0 && c === 0 && a > 0 && d > 0;
  return { scale: stretch * (upright ? Math.max(a, d) : Math.hypot(a, b, c, d) * (is2D ? 1 : 2)), upright };
}

const reaches = new Map<string, number>();

/** How far a list of shadows reaches past the thing that casts them. */
function shadowReach(shadows: string): number {
  let reach = reaches.get(shadows);
  if (reach === undefined) {
    const each = shadows
      .replace(/[a-z]+\([^()]*\)/g, '')
      .split(',')
      .map((shadow) => {
        const [x = 0, y = 0, blur = 0, spread = 0] = (shadow.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []).map(
          Number,
        );
        return Math.max(Math.abs(x), Math.abs(y)) + blur * BLUR_REACH + Math.max(0, spread);
      });
    reach = Math.max(...each);
    if (reaches.size > 1000) reaches.clear();
    reaches.set(shadows, reach);
  }
  return reach;
}

function filterReach(filter: string): number {
  if (filter.includes('url(')) return Infinity;
  const parts = filter
    .replace(/\b(rgba?|oklch|oklab|lab|lch|color)\([^()]*\)/g, '')
    .matchAll(/(blur|drop-shadow)\(([^()]*)\)/g);
  // In a filter the blur is given as one standard deviation, half of what a shadow means by it.
  return [...parts].reduce(
    (sum, [, name, lengths]) => sum + 2 * shadowReach(name === 'blur' ? `0 0 ${lengths}` : lengths!),
    0,
  );
}
