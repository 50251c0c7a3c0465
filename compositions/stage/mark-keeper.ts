import type { Rect } from '../../src/clip/geometry/rect.ts';
import { LIVE_MARKUP } from './live-markup.ts';

/** One thing that is painted. The same `id` means the same pixels in the same place. A null `rect` may be anywhere. */
export type Mark = { id: number; rect: Rect | null; isFootage: boolean };

export type MarkKeeper = (box: HTMLElement) => (node: Element | Text, rect: Rect | null) => Mark;

/** Numbers what is painted by all that decides its look: its own markup, and its ancestors' attributes and boxes. */
export function createMarkKeeper(): MarkKeeper {
  const ids = new Map<string, number>();
  let next = 0;
  const idOf = (key: string): number => {
    if (!ids.has(key)) ids.set(key, next++);
    return ids.get(key)!;
  };

  return (box) => {
    const sheets = [...box.querySelectorAll('style, svg [id]')].map((each) => each.outerHTML).join();
    const known = new Map<Element, number>([[box, idOf(sheets)]]);
    const pathOf = (element: Element): number => {
      if (!known.has(element)) {
        const attributes = [...element.attributes].map(({ name, value }) => `${name}=${value}`);
        const own =
          element instanceof SVGElement ? element.outerHTML : `${element.localName} ${attributes.join()}`;
        const { x, y, width, height } = element.getBoundingClientRect();
        const key = `${pathOf(element.parentElement!)} ${x} ${y} ${width} ${height} <${own}`;
        known.set(element, LIVE_MARKUP.test(`<${own}`) ? next++ : idOf(key));
      }
      return known.get(element)!;
    };
    return (node, rect) => {
      const isText = node instanceof Text;
      const look = isText ? `${pathOf(node.parentElement!)} ${node.data}` : pathOf(node);
      const id = idOf(`${look} ${JSON.stringify(rect)}`);
      return { id, rect, isFootage: !isText && node.hasAttribute('data-footage') };
    };
  };
}
