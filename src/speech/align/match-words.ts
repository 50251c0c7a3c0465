import { distance } from 'fastest-levenshtein';

/** The place of an item in each of two lists. */
export type Pair = [number, number];

/** Words that share less of their letters are different words. */
const LEAST_LIKENESS = 0.5;
/** Three words that stand once in each text are surely the same place. */
const ANCHOR_WORDS = 3;
/** A stretch between anchors that is larger than this, in words times words, is another text. */
const MAX_CELLS = 4_000_000;
/** Favours words that follow one another over a "the" far away. */
const RUN_BONUS = 0.5;

/** Pairs the like words of two texts, in order. The time taken grows with their length, not with its square. */
export function matchWords(a: string[], b: string[]): Pair[] {
  const pairs: Pair[] = [];
  let [fromA, fromB] = [0, 0];
  for (const [toA, toB] of [...findAnchors(a, b), [a.length, b.length] as Pair]) {
    for (const [x, y] of matchClosely(a.slice(fromA, toA), b.slice(fromB, toB)))
      pairs.push([fromA + x, fromB + y]);
    if (toA < a.length) pairs.push([toA, toB]);
    [fromA, fromB] = [toA + 1, toB + 1];
  }
  return pairs;
}

/** The longest chain of phrases that stand once in each text, and in the same order. */
function findAnchors(a: string[], b: string[]): Pair[] {
  const inB = uniquePhrases(b);
  type Link = { pair: Pair; before?: Link };
  const ends: Link[] = [];
  for (const [phrase, x] of uniquePhrases(a)) {
    const y = inB.get(phrase) ?? -1;
    if (x < 0 || y < 0) continue;
    const length = ends.findLastIndex(({ pair }) => pair[1] < y) + 1;
    ends[length] = { pair: [x, y], before: ends[length - 1] };
  }
  const chain: Pair[] = [];
  for (let link = ends.at(-1); link; link = link.before) chain.push(link.pair);
  return chain.reverse();
}

/** Where each phrase starts, or -1 if it is repeated. */
function uniquePhrases(words: string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (let index = 0; index + ANCHOR_WORDS <= words.length; index++) {
    const phrase = words.slice(index, index + ANCHOR_WORDS).join(' ');
    places.set(phrase, places.has(phrase) ? -1 : index);
  }
  return places;
}

function matchClosely(a: string[], b: string[]): Pair[] {
  if (a.length * b.length > MAX_CELLS) return [];
  const likeness = (x: number, y: number): number => {
    const [first = '', second = ''] = [a[x], b[y]];
    const share = 1 - distance(first, second) / Math.max(first.length, second.length);
    return share >= LEAST_LIKENESS ? share : 0;
  };
  // best[x][y] is the best score of the words from x and y on.
  const best = Array.from({ length: a.length + 1 }, () => new Float32Array(b.length + 1));
  for (let x = a.length - 1; x >= 0; x--) {
    for (let y = b.length - 1; y >= 0; y--) {
      const like = likeness(x, y);
      const paired =
        like && like + RUN_BONUS * (likeness(x - 1, y - 1) + likeness(x + 1, y + 1)) + best[x + 1]![y + 1]!;
      best[x]![y] = Math.max(paired, best[x + 1]![y]!, best[x]![y + 1]!);
    }
  }
  const pairs: Pair[] = [];
  for (let [x, y] = [0, 0]; x < a.length && y < b.length;) {
    if (best[x]![y] === best[x]![y + 1]) y++;
    else if (best[x]![y] === best[x + 1]![y]) x++;
    else pairs.push([x++, y++]);
  }
  return pairs;
}
