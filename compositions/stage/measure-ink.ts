import { inflate, union, type Rect } from '../../src/clip/geometry/rect.ts';
import { hidesBackdrop, parseGlass, PSEUDO_ELEMENTS } from './glass.ts';
import type { Glass } from './protocol.ts';
import { textInk } from './text-ink.ts';

export type InkReport = {
  /** Holds every pixel that is painted, relative to the box. Null if none is. */
  ink: Rect | null;
  /** Something paints where its geometry does not say: a pseudo-element, an SVG filter, a reflection. */
  unbounded: boolean;
  /** The CSS by which it depends on the pixels under it in a way that ffmpeg cannot follow, if any. */
  needsBackdrop: string | null;
  /** By the value of `backdrop-filter`. */
  glass: Map<string, Glass>;
  animated: boolean;
};

type Inherited = { scale: number; spill: number; upright: boolean; seesBackdrop: boolean };

const REPLACED = /^(img|canvas|video|iframe|object|embed|input|button|progress|meter|select|textarea|li)$/;
/** A CSS shadow's blur radius is two standard deviations, and the blur is visible out to three. */
const BLUR_REACH = 1.5;

/** Estimates the bounding box of an element's painted pixels from its layout and styles, erring large. */
export function measureInk(
  box: HTMLElement,
  onPaint?: (node: Element | Text, rect: Rect | null) => void,
): InkReport {
  const animated = box.getAnimations({ subtree: true }).length > 0;
  const report: InkReport = { ink: null, unbounded: false, needsBackdrop: null, glass: new Map(), animated };
  const origin = box.getBoundingClientRect();
  const hasRules = Boolean(
    box.querySelector('[class], style') ?? document.querySelector('style[data-template]'),
  );

  function paint(node: Element | Text, rect: Rect, spill: number): void {
    if (!Number.isFinite(spill)) {
      report.unbounded = true;
      return onPaint?.(node, null);
    }
    const placed = inflate(
      { x: rect.x - origin.x, y: rect.y - origin.y, width: rect.width, height: rect.height },
      spill + 1,
    );
    report.ink = report.ink ? union(report.ink, placed) : placed;
    onPaint?.(node, placed);
  }

  function inspect(style: CSSStyleDeclaration, { scale, seesBackdrop }: Inherited): void {
    if (style.animationName !== 'none' || /[1-9]/.test(style.transitionDuration)) report.animated = true;
    if (style.display === 'none' || style.opacity === '0') return;
    if (style.mixBlendMode !== 'normal') report.needsBackdrop = 'mix-blend-mode';
    if (style.backdropFilter === 'none' || !seesBackdrop) return;
    const glass = parseGlass(style.backdropFilter, scale);
    if (glass) report.glass.set(style.backdropFilter, glass);
    else report.needsBackdrop = `backdrop-filter: ${style.backdropFilter}`;
  }

  function visit(element: Element, outer: Inherited): void {
    const style = getComputedStyle(element);
    const own = transformOf(element, style);
    const scale = outer.scale * own.scale;
    inspect(style, { ...outer, scale });
    if (style.display === 'none' || style.opacity === '0') return;

    const upright = outer.upright && own.upright;
    const isReflected = style.getPropertyValue('-webkit-box-reflect') !== 'none';
    const spill = isReflected ? Infinity : outer.spill + filterReach(style.filter) * scale;
    const inner = { scale, spill, upright, seesBackdrop: outer.seesBackdrop && !hidesBackdrop(style) };
    const generated = (hasRules ? PSEUDO_ELEMENTS : [])
      .map((pseudo) => getComputedStyle(element, pseudo))
      .filter(({ content }) => content !== 'none');
    for (const each of generated) inspect(each, inner);
    const isSvg = element instanceof SVGElement;
    if (generated.length > 0 || style.borderImageSource !== 'none' || (isSvg && style.overflow === 'visible'))
      paint(element, origin, Infinity);

    if (isSvg || paintsBox(element, style)) {
      const outline =
        style.outlineStyle === 'none' ? 0 : parseFloat(style.outlineWidth) + parseFloat(style.outlineOffset);
      paint(
        element,
        element.getBoundingClientRect(),
        spill + Math.max(outline, shadowReach(style.boxShadow)) * scale,
      );
    }
    for (const child of isSvg ? [] : element.childNodes) {
      if (child instanceof Element) visit(child, inner);
      else if (child instanceof Text && child.data.trim() && style.visibility === 'visible') {
        const stroke = parseFloat(style.webkitTextStrokeWidth) || 0;
        // A mitred corner reaches twice the stroke's width.
        paint(
          child,
          textInk(child, style, scale, upright),
          spill + (2 * stroke + shadowReach(style.textShadow)) * scale,
        );
      }
    }
  }

  for (const child of box.children) visit(child, { scale: 1, spill: 0, upright: true, seesBackdrop: true });
  return report;
}

function paintsBox(element: Element, style: CSSStyleDeclaration): boolean {
  return (
    style.backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    style.backgroundImage !== 'none' ||
    style.boxShadow !== 'none' ||
    style.outlineStyle !== 'none' ||
    // Resets such as Tailwind's give every element a solid border of no width.
    /[1-9]/.test(style.borderWidth) ||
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
