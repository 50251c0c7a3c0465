import { clamp } from '../../clip/geometry/rect.ts';

/** The list with one item at another index, or the same list if that is where it is. */
export function moveItem<Item>(items: Item[], from: number, to: number): Item[] {
  const target = clamp(to, 0, items.length - 1);
  return target === from || from < 0 ? items : items.toSpliced(from, 1).toSpliced(target, 0, items[from]!);
}
