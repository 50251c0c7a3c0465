import { defineTemplate, inkOn, isLight, spokenShare, Words } from './kit.ts';

/** In em: how far the stroke runs past each end of a word. */
const OVERRUN = 0.08;

/** A colour as dark as the type is thinned with the paper's, so that the words show through. */
const asHighlighter = (color: string, paper: string): string =>
  isLight(color) === isLight(paper) ? color : `color-mix(in srgb, ${color} 35%, ${paper})`;

export const marker = defineTemplate({
  name: 'marker',
  description: 'Dark type on paper, with a highlighter drawn across it',
  style: {
    font: 'Inter',
    fontSize: 62,
    fontWeight: 750,
    letterSpacing: -2.5,
    wordSpacing: 5,
    lineHeight: 1.3,
    color: '#17161a',
    accentColor: '#ffe45c',
    emphasisColor: '#8ff5b6',
    boxColor: '#fffdf7',
    boxPadding: 60,
    boxRadius: 16,
    wordsPerPage: 7,
    headingFont: 'Inter',
    hookBoxColor: '#ffe45c',
    lowerThirdColor: '#17161a',
    lowerThirdBoxColor: '#fffdf7',
  },
  Captions: ({ page, frame, options }) => (
    <Words page={page} style={{ color: inkOn(options.boxColor, options.color) }}>
      {(word, { gap }) => {
        const drawn = spokenShare(word, frame);
        return (
          <span style={{ display: 'block', position: 'relative' }}>
            {drawn > 0 ? (
              <span
                style={{
                  position: 'absolute',
                  zIndex: -1,
                  insetBlock: '0.16em 0.1em',
                  insetInlineStart: `${-Number(Math.max(gap, OVERRUN).toFixed(3))}em`,
                  insetInlineEnd: `calc(${((1 - drawn) * 100).toFixed(1)}% - ${OVERRUN}em)`,
                  transform: 'skewX(-8deg)',
                  background: asHighlighter(
                    word.emphasis ? options.emphasisColor : options.accentColor,
                    options.boxColor,
                  ),
                }}
              />
            ) : null}
            {word.text}
          </span>
        );
      }}
    </Words>
  ),
});
