import { defineTemplate, isLit, keyColor, SOFT_SHADOW, Words } from './kit.ts';

export const editorial = defineTemplate({
  name: 'editorial',
  description: 'A magazine serif, with key words in italics and a fine rule under the spoken word',
  style: {
    ...SOFT_SHADOW,
    font: 'Playfair Display',
    fontSize: 80,
    fontWeight: 650,
    letterSpacing: -1,
    wordSpacing: 5,
    lineHeight: 1.24,
    color: '#fffaf0',
    accentColor: '#f5cf87',
    emphasisColor: '#f5cf87',
    boxRadius: 0,
    wordsPerPage: 7,
    exit: 'fade',
    headingFont: 'Playfair Display',
    hookColor: '#201a14',
    hookBoxColor: '#fbf4e6',
    lowerThirdColor: '#201a14',
    lowerThirdBoxColor: '#fbf4e6',
    progressBarHeight: 8,
  },
  Captions: ({ page, frame, options }) => (
    <Words page={page}>
      {(word) => (
        <span
          style={{
            display: 'block',
            color: keyColor(word, options),
            fontStyle:
              word.emphasis && /\p{sc=Latin}|\p{sc=Cyrillic}/u.test(word.text) ? 'italic' : undefined,
            fontVariantNumeric: 'lining-nums',
            boxShadow: isLit(word, frame) ? `inset 0 -0.04em ${options.accentColor}` : undefined,
          }}
        >
          {word.text}
        </span>
      )}
    </Words>
  ),
});
