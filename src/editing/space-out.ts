/** Something that would show from `fromMs` to `toMs` of the finished clip. */
export type Showing = { fromMs: number; toMs: number };

/** Takes showings, the best first, as long as each is `gapMs` clear of those taken. Returns them in playing order. */
export function spaceOut<Item extends Showing>(ranked: Item[], gapMs: number, most = Infinity): Item[] {
  const taken: Item[] = [];
  for (const item of ranked) {
    if (taken.length >= most) break;
    if (isClear(item, taken, gapMs)) taken.push(item);
  }
  return taken.sort((a, b) => a.fromMs - b.fromMs);
}

export const isClear = (item: Showing, others: Showing[], gapMs: number): boolean =>
  others.every(({ fromMs, toMs }) => item.fromMs >= toMs + gapMs || item.toMs + gapMs <= fromMs);
