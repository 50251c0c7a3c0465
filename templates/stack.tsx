import { defineTemplate, litColor, SOFT_SHADOW, Words, type CaptionProps } from './kit.ts';

/** The large word, in font sizes. */
const LARGE = 2.2;

/** A key word, or else the longest, which is seldom a mere article. */
function strongest({ words }: CaptionProps['page']): number {
  const weights = words.map(
    ({ text, emphasis }) => text.replace(/\p{P}/gu, '').length + (emphasis ? Infinity : 0),
  );
  return weights.lastIndexOf(Math.max(...weights));
}

export const stack = defineTemplate({
  name: 'stack',
  description: 'Poster type: the strongest word is set large, with the rest above and below it',
  style: {
    ...SOFT_SHADOW,
    font: 'Inter',
    fontSize: 64,
    letterSpacing: -3,
    wordSpacing: 9,
    lineHeight: 1.1,
    accentColor: '#ffcf33',
    emphasisColor: '#ffcf33',
    wordsPerPage: 5,
    wordEntrance: 'slide-up',
    headingFont: 'Inter',
    hookBoxColor: '#ffcf33',
  },
  extraHeight: ({ fontSize, lineHeight }) => fontSize * lineHeight * LARGE,
  Captions: ({ page, options }) => {
    const at = strongest(page);
    const part = (from: number, to?: number): typeof page => ({ ...page, words: page.words.slice(from, to) });
    return (
      <>
        <Words page={part(0, at)} />
        <Words page={part(at, at + 1)} scale={LARGE} style={{ fontWeight: 900 }}>
          {(word) => <span style={{ color: litColor(word, options) }}>{word.text}</span>}
        </Words>
        <Words page={part(at + 1)} />
      </>
    );
  },
});
