import type { ReactNode } from 'react';
import type { CaptionProps } from '../template.ts';
import { keyColor } from './word-color.ts';
import { Words } from './Words.tsx';

/** A page in which only key words are coloured, for a template whose motion comes from its options. */
export function KeyWords({ page, options }: CaptionProps): ReactNode {
  return (
    <Words page={page}>{(word) => <span style={{ color: keyColor(word, options) }}>{word.text}</span>}</Words>
  );
}
