import type { ReactNode } from 'react';
import type { Style } from '../style.ts';
import type { CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import { spotlight } from './word-color.ts';
import { Words } from './Words.tsx';

type Props = { page: CaptionPage; frame: number; options: Pick<Style, 'accentColor' | 'emphasisColor'> };

/** The captions of a template that draws none of its own: the spoken word takes the accent colour. */
export function LitWords({ page, frame, options }: Props): ReactNode {
  return (
    <Words page={page}>
      {(word) => <span style={{ color: spotlight(word, frame, options) }}>{word.text}</span>}
    </Words>
  );
}
