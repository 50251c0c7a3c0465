import type { CSSProperties, ReactNode } from 'react';
import { api } from '../api.ts';
import { useFetched } from '../state/use-fetched.ts';

type Props = {
  source: string;
  atMs: number;
  height?: number;
  queue?: 'strip' | 'picture';
  style?: CSSProperties;
};

/** Twice the height at which most are shown, for dense screens. */
const HEIGHT = 144;

const addresses = new Map<string, string>();

/** A frame of a recording. Until it comes, or if it cannot, its place is left empty. */
export function Still({ source, atMs, height = HEIGHT, queue = 'picture', style }: Props): ReactNode {
  const query = { path: source, atMs: Math.round(atMs), height };
  const { value, stale } = useFetched(
    JSON.stringify(query),
    async (signal) => URL.createObjectURL(await api.still(query, queue, signal)),
    addresses,
  );
  const src = value ?? stale;
  return src && <img className="still" alt="" draggable={false} {...{ src, style }} />;
}
