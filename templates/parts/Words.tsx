import { Fragment, type CSSProperties, type ReactNode } from 'react';
import type { CaptionPage, CaptionWord } from '../../src/transcript/paging/page-captions.ts';

type Props = {
  page: CaptionPage;
  style?: CSSProperties;
  children: (word: CaptionWord) => ReactNode;
};

/** A page as centred lines of even length, with the spaces that its script uses. */
export function Words({ page, style, children }: Props): ReactNode {
  return (
    <div dir="auto" style={{ textAlign: 'center', textWrap: 'balance', ...style }}>
      {page.words.map((word, index) => (
        <Fragment key={index}>
          {word.spaceBefore ? ' ' : null}
          {children(word)}
        </Fragment>
      ))}
    </div>
  );
}
