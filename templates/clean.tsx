import { defineTemplate, spotlight, Words } from './kit.ts';

export const clean = defineTemplate({
  name: 'clean',
  description: 'One quiet line on a dark card; words brighten as they are spoken',
  style: {
    font: 'Inter',
    fontSize: 56,
    fontWeight: 650,
    letterSpacing: -1.5,
    wordSpacing: 4,
    lineHeight: 1.25,
    accentColor: '#ffd68a',
    emphasisColor: '#ffd68a',
    boxColor: 'rgba(14, 15, 20, 0.82)',
    boxPadding: 55,
    boxRadius: 40,
    wordsPerPage: 5,
    lines: 1,
    headingFont: 'Inter',
  },
  Captions: ({ page, frame, options }) => (
    <Words page={page}>
      {(word) => (
        <span
          style={{ color: spotlight(word, frame, options), opacity: frame < word.from ? 0.55 : undefined }}
        >
          {word.text}
        </span>
      )}
    </Words>
  ),
});
