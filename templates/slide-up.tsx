import { SOFT_SHADOW } from './parts/soft-shadow.ts';
import { easeOut, progressSince } from './parts/timing.ts';
import { spotlight } from './parts/word-color.ts';
import { Words } from './parts/Words.tsx';
import { defineTemplate } from './template.ts';

const RISE_SECONDS = 0.2;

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
    accentColor: '#ff8a3d',
    emphasisColor: '#ff8a3d',
    shadowBlur: 14,
    boxRadius: 0,
    align: 'start',
    wordsPerPage: 5,
    headingFont: 'Oswald',
    hookCase: 'upper',
    hookBoxColor: '#ff8a3d',
  },
  Captions: ({ page, options, ...time }) => (
    <Words
      page={page}
      style={{ borderInlineStart: `0.11em solid ${options.accentColor}`, paddingInlineStart: '0.26em' }}
    >
      {(word) => {
        const below = 1 - easeOut(progressSince(word.from, RISE_SECONDS, time));
        return (
          <span
            style={{
              display: 'block',
              color: spotlight(word, time.frame, options),
              // It is cut off at the foot of its line while it rises.
              ...(below > 0 && {
                opacity: below < 1 ? undefined : 0,
                translate: `0 ${below.toFixed(3)}em`,
                clipPath: `inset(-0.4em -0.4em ${below.toFixed(3)}em)`,
              }),
            }}
          >
            {word.text}
          </span>
        );
      }}
    </Words>
  ),
});
