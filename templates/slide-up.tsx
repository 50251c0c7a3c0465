import { defineTemplate, SOFT_SHADOW, spotlight, Words } from './kit.ts';

export const slideUp = defineTemplate({
  name: 'slide-up',
  description: 'Tall capitals that rise out of their line, beside a rule',
  style: {
    ...SOFT_SHADOW,
    font: 'Oswald',
    fontSize: 98,
    fontWeight: 700,
    case: 'upper',
    lineHeight: 1.12,
    accentColor: '#ffb627',
    emphasisColor: '#7de3ff',
    shadowBlur: 14,
    boxRadius: 0,
    align: 'start',
    wordsPerPage: 5,
    wordEntrance: 'rise',
    headingFont: 'Oswald',
    hookCase: 'upper',
    hookBoxColor: '#ffb627',
  },
  Captions: ({ page, frame, options }) => (
    <Words
      page={page}
      style={{ borderInlineStart: `0.11em solid ${options.accentColor}`, paddingInlineStart: '0.26em' }}
    >
      {(word) => <span style={{ color: spotlight(word, frame, options) }}>{word.text}</span>}
    </Words>
  ),
});
