import type { ReactNode } from 'react';
import type { Style } from '../style.ts';
import type { CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import { inkOn, isLight } from './ink-on.ts';
import { spotlight } from './word-color.ts';
import { Words } from './Words.tsx';

type Props = {
  page: CaptionPage;
  frame: number;
  options: Pick<Style, 'accentColor' | 'emphasisColor' | 'color'>;
  /** What the words lie on. Colours that cannot be read on it, such as a brand's white on paper, give way. */
  ground?: string;
};

/** The captions of a template that draws none of its own: the spoken word takes the accent colour. */
export function LitWords({ page, frame, options, ground }: Props): ReactNode {
  const lit = (color?: string): string | undefined =>
    color && ground && isLight(ground) ? inkOn(ground, color) : color;
  return (
    <Words page={page} style={ground ? { color: inkOn(ground, options.color) } : undefined}>
      {(word) => <span style={{ color: lit(spotlight(word, frame, options)) }}>{word.text}</span>}
    </Words>
  );
}
