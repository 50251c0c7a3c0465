import { cssColor, defineTemplate, isLit, keyColor, Words, z } from './kit.ts';

export const bounce = defineTemplate({
  name: 'bounce',
  description: 'Round, playful words that drop in and hop, each in the next colour',
  style: {
    font: 'Nunito',
    fontSize: 92,
    fontWeight: 1000,
    lineHeight: 1.12,
    wordSpacing: 10,
    accentColor: '#ffd23f',
    emphasisColor: '#ffd23f',
    strokeColor: '#2b1166',
    strokeWidth: 9,
    shadowColor: '#2b1166',
    shadowOffset: 7,
    wordsPerPage: 4,
    wordEntrance: 'bounce',
    headingFont: 'Nunito',
    hookColor: '#2b1166',
    hookBoxColor: '#ffd23f',
    lowerThirdBoxColor: '#2b1166',
  },
  options: z.object({
    moreColors: z
      .array(cssColor)
      .max(8)
      .default(['#ff8fc7', '#5ce8ff'])
      .describe('What spoken words take in turn, after the accent'),
  }),
  Captions: ({ page, frame, options }) => {
    const colors = [options.accentColor, ...options.moreColors];
    return (
      <Words page={page}>
        {(word, { index }) => {
          const lit = isLit(word, frame) && !word.style?.color ? colors[index % colors.length] : undefined;
          return <span style={{ color: keyColor(word, options) ?? lit }}>{word.text}</span>;
        }}
      </Words>
    );
  },
});
