import { maxBy } from '../../numbers/statistics.ts';
import type { Edge, Edges } from '../picture/find-straight-edges.ts';

/** A row or column on which edges stay throughout a shot. `cover` gives the share of a stretch that they take up. */
export type Rule = { at: number; cover: (from: number, to: number) => number };
export type Rules = { vertical: Rule[]; horizontal: Rule[] };

const BINS = 200;
/** In fractions of the frame: edges this close are the two sides of one thin line. */
const SAME_PLACE = 0.0045;
/** Where one side of a gutter is too faint to find, the other side stands in for it. */
const GUTTER = 0.009;
/** The share of the looks in which an edge must be found. */
const STEADY = 0.45;

export function steadyEdges(looks: Edges[]): Rules {
  return {
    vertical: rulesOf(looks.map(({ vertical }) => vertical)),
    horizontal: rulesOf(looks.map(({ horizontal }) => horizontal)),
  };
}

function rulesOf(looks: Edge[][]): Rule[] {
  const lengths = new Map<number, number>();
  for (const [at, from, to] of looks.flat()) lengths.set(at, (lengths.get(at) ?? 0) + to - from);
  const rules: Rule[] = [];
  while (lengths.size > 0) {
    const at = maxBy(lengths.keys(), (each) => lengths.get(each)!)!;
    const isNear = (other: number): boolean => Math.abs(other - at) < SAME_PLACE;
    for (const other of lengths.keys()) if (isNear(other)) lengths.delete(other);
    const counts = new Uint16Array(BINS);
    for (const edges of looks) {
      const seen = new Uint8Array(BINS);
      for (const [other, from, to] of edges)
        if (Math.abs(other - at) < GUTTER) seen.fill(1, binOf(from), binOf(to));
      seen.forEach((value, bin) => (counts[bin]! += value));
    }
    const before = [0];
    for (const count of counts) before.push(before.at(-1)! + Number(count >= STEADY * looks.length));
    const cover = (from: number, to: number): number =>
      (before[binOf(to)]! - before[binOf(from)]!) / Math.max(1, binOf(to) - binOf(from));
    if (before.at(-1)! > 0) rules.push({ at, cover });
  }
  return rules;
}

const binOf = (fraction: number): number => Math.min(BINS, Math.max(0, Math.round(fraction * BINS)));
