import { defineTemplate, enter, pageEmoji, spotlight, Words, z } from './kit.ts';

/** In font sizes: the emoji, and the row that it has above the words. */
const SIZE = 1.5;
const ROW = 1.95;

export const emoji = defineTemplate({
  name: 'emoji',
  description: 'Bold words, with an emoji that pops up over the key ones',
  style: {
    font: 'Rubik',
    fontSize: 80,
    fontWeight: 900,
    case: 'upper',
    lineHeight: 1.12,
    wordSpacing: 10,
    accentColor: '#3dfc7b',
    emphasisColor: '#ffe01b',
    strokeWidth: 8,
    shadowColor: '#000000',
    shadowOffset: 5,
    wordsPerPage: 4,
    headingFont: 'Rubik',
  },
  options: z.object({
    emoji: z
      .record(z.string(), z.string().max(32))
      .default({})
      .describe('Your own, by word. An empty one turns a built-in one off'),
    keyWordEmoji: z.string().max(32).default('✨').describe('For a key word that has none of its own'),
  }),
  extraHeight: ({ fontSize }) => ROW * fontSize,
  extraText: (page, options) => pageEmoji(page, options) ?? '',
  Captions: ({ page, options, ...time }) => {
    const shown = pageEmoji(page, options);
    return (
      <>
        {/* The row is there on every page, so that the words keep their place. */}
        <div style={{ height: `${ROW}em` }}>
          {shown ? (
            <div
              style={{
                display: 'inline-block',
                fontSize: `${SIZE}em`,
                lineHeight: ROW / SIZE,
                textShadow: 'none',
                ...enter('pop', page.from, time, 0.12),
              }}
            >
              {shown}
            </div>
          ) : null}
        </div>
        <Words page={page}>
          {(word) => <span style={{ color: spotlight(word, time.frame, options) }}>{word.text}</span>}
        </Words>
      </>
    );
  },
});
