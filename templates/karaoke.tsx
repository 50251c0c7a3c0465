import { defineTemplate, litColor, spokenShare, Words } from './kit.ts';

export const karaoke = defineTemplate({
  name: 'karaoke',
  description: 'Two lines that fill with colour as they are spoken',
  style: {
    font: 'Poppins',
    fontSize: 72,
    lineHeight: 1.22,
    wordSpacing: 10,
    accentColor: '#2ee6ff',
    emphasisColor: '#ff8ae2',
    strokeColor: '#0b1020',
    strokeWidth: 7.5,
    shadowColor: '#0b1020',
    shadowOffset: 3.5,
    wordsPerPage: 7,
    headingFont: 'Poppins',
    hookColor: '#ffffff',
    hookBoxColor: '#0b1020',
  },
  Captions: ({ page, frame, options }) => (
    <Words page={page}>
      {(word) => {
        const sung = spokenShare(word, frame);
        const color = litColor(word, options);
        const unsung = `${((1 - sung) * 100).toFixed(1)}%`;
        const [right, left] = word.direction === 'rtl' ? ['-0.1em', unsung] : [unsung, '-0.1em'];
        return (
          <span style={{ display: 'block', position: 'relative', color: sung === 1 ? color : options.color }}>
            {word.text}
            {sung > 0 && sung < 1 ? (
              <span
                style={{
                  position: 'absolute',
                  inset: 0,
                  color,
                  textShadow: 'none',
                  clipPath: `inset(-0.3em ${right} -0.3em ${left})`,
                }}
              >
                {word.text}
              </span>
            ) : null}
          </span>
        );
      }}
    </Words>
  ),
});
