import { defineTemplate, SOFT_SHADOW, spotlight, Words } from './kit.ts';

export const scaleSettle = defineTemplate({
  name: 'scale-settle',
  description: 'Wide, heavy words that land large and settle',
  style: {
    ...SOFT_SHADOW,
    font: 'Unbounded',
    fontSize: 72,
    letterSpacing: -2,
    wordSpacing: 18,
    lineHeight: 1.24,
    accentColor: '#ccff33',
    emphasisColor: '#d3b8ff',
    wordsPerPage: 4,
    wordEntrance: 'scale-settle',
    headingFont: 'Unbounded',
    hookBoxColor: '#ccff33',
  },
  Captions: ({ page, frame, options }) => (
    <Words page={page}>
      {(word) => <span style={{ color: spotlight(word, frame, options) }}>{word.text}</span>}
    </Words>
  ),
});
