import { defineTemplate, isLit, keyColor, spokenShare, Words } from './kit.ts';

const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' });
/** A word is typed in this share of the time it takes to say, so that it stands whole before the next. */
const TYPING_SHARE = 0.7;
/** In em. It is a shadow, which takes no room in the line. */
const CURSOR_WIDTH = 0.3;

export const typewriter = defineTemplate({
  name: 'typewriter',
  description: 'Letters typed behind a cursor, on a terminal card',
  style: {
    font: 'JetBrains Mono',
    fontSize: 56,
    fontWeight: 700,
    letterSpacing: -2,
    lineHeight: 1.35,
    color: '#f1f5f2',
    accentColor: '#45f08c',
    emphasisColor: '#45f08c',
    boxColor: 'rgba(9, 13, 12, 0.92)',
    boxPadding: 65,
    boxRadius: 24,
    align: 'start',
    wordsPerPage: 7,
    headingFont: 'JetBrains Mono',
    hookColor: '#07130c',
    hookBoxColor: '#45f08c',
  },
  Captions: ({ page, frame, options }) => (
    <Words page={page} style={{ marginInline: 'auto' }}>
      {(word) => {
        const letters = Array.from(graphemes.segment(word.text), ({ segment }) => segment);
        const typed = Math.ceil((letters.length * spokenShare(word, frame)) / TYPING_SHARE);
        const cursor = `${word.direction === 'rtl' ? -CURSOR_WIDTH : CURSOR_WIDTH}em 0 0 ${options.accentColor}`;
        // The rest is there but unseen, so that the line stands still and joined letters keep their shapes.
        return (
          <span style={{ color: keyColor(word, options) }}>
            <span style={{ boxShadow: isLit(word, frame) ? cursor : undefined }}>
              {letters.slice(0, typed).join('')}
            </span>
            <span style={{ visibility: 'hidden' }}>{letters.slice(typed).join('')}</span>
          </span>
        );
      }}
    </Words>
  ),
});
