import type { Glass } from './protocol.ts';

export const PSEUDO_ELEMENTS = ['::before', '::after'];

/** A `backdrop-filter` as ffmpeg can do it, at a scale. Null if it holds anything but blur, saturation and brightness. */
export function parseGlass(filter: string, scale: number): Glass | null {
  const glass = { blur: 0, saturation: 1, brightness: 1 };
  for (const part of filter.split(' ')) {
    const [, name, amount] = /^(blur|saturate|grayscale|brightness)\(([\d.]+)(?:px)?\)$/.exec(part) ?? [];
    if (!name) return null;
    if (name === 'blur') glass.blur = Math.hypot(glass.blur, Number(amount) * scale);
    else if (name === 'brightness') glass.brightness *= Number(amount);
    else glass.saturation *= name === 'saturate' ? Number(amount) : 1 - Number(amount);
  }
  return glass;
}

/** Whether a `backdrop-filter` inside an element with this style sees only what the element itself holds. */
export const hidesBackdrop = (style: CSSStyleDeclaration): boolean =>
  style.opacity !== '1' ||
  [style.filter, style.backdropFilter, style.clipPath, style.maskImage].some((value) => value !== 'none') ||
  /opacity|filter|mask|clip-path/.test(style.willChange);

const MASK_CSS = `
  [data-cell] *, [data-cell] *::before, [data-cell] *::after { visibility: hidden !important }
  [data-cell] [data-footage] { visibility: visible !important }
  [data-cell] [data-glass~=self], [data-cell] [data-glass~='::before']::before, [data-cell] [data-glass~='::after']::after {
    visibility: visible !important; background: #fff !important; border-color: #fff !important;
    -webkit-text-fill-color: transparent !important; -webkit-text-stroke: 0 !important; text-shadow: none !important;
    box-shadow: none !important; outline: none !important; filter: none !important; backdrop-filter: none !important;
  }`;

/** Paints the glass under `root` white and hides all else. Returns the function that undoes it. */
export function showGlassMask(root: HTMLElement): () => void {
  const marked: [Element, string][] = [];
  function visit(element: Element): void {
    const style = getComputedStyle(element);
    const isGroup = hidesBackdrop(style);
    const parts = [
      ...(style.backdropFilter === 'none' || style.visibility !== 'visible' ? [] : ['self']),
      ...PSEUDO_ELEMENTS.filter(
        (pseudo) => !isGroup && getComputedStyle(element, pseudo).backdropFilter !== 'none',
      ),
    ];
    if (parts.length > 0) marked.push([element, parts.join(' ')]);
    if (!isGroup) [...element.children].forEach(visit);
  }
  visit(root);
  for (const [element, parts] of marked) element.setAttribute('data-glass', parts);
  const sheet = document.head.appendChild(document.createElement('style'));
  sheet.textContent = MASK_CSS;
  return () => {
    sheet.remove();
    for (const [element] of marked) element.removeAttribute('data-glass');
  };
}
