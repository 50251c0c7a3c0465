import { zColor } from '@remotion/zod-types';
import { z } from 'zod';
import { MONTSERRAT } from './parts/fonts.ts';
import { outline } from './parts/outline.ts';
import { isLit, overshoot, progressSince } from './parts/timing.ts';
import { Words } from './parts/Words.tsx';
import { defineTemplate } from './template.ts';

const POP_SECONDS = 0.13;
const MAX_GROWTH = 0.14;
/** How far a lit word may grow towards each neighbour, in em. The space between words is wider. */
const REACH = 0.13;
const LETTER_WIDTH = 0.8;

export const pop = defineTemplate({
  name: 'pop',
  description: 'A few bold capitals at a time; the spoken word jumps out in colour',
  options: z.strictObject({
    fontSize: z.number().min(20).max(200).default(88),
    color: zColor().default('#ffffff'),
    accentColor: zColor().default('#ffe01b'),
    emphasisColor: zColor().default('#3dfc7b'),
  }),
  fonts: [`900 ${MONTSERRAT}`],
  paging: { maxWords: 4, maxCharacters: 22 },
  Captions: ({ page, options, ...time }) => (
    <Words
      page={page}
      style={{
        font: `900 ${options.fontSize}px/1.14 ${MONTSERRAT}`,
        textTransform: 'uppercase',
        wordSpacing: '0.14em',
        textShadow: outline(0.085, '#000', 0.045),
      }}
    >
      {(word) => {
        const lit = isLit(word, time.frame);
        const room = word.spaceBefore || page.text.includes(' ') || page.words.length === 1 ? REACH : 0;
        const growth = Math.min(MAX_GROWTH, (2 * room) / (word.text.length * LETTER_WIDTH));
        const rise = lit ? overshoot(progressSince(word.from, POP_SECONDS, time)) : 0;
        const litColor = word.emphasis ? options.emphasisColor : options.accentColor;
        return (
          <span
            style={{
              display: 'inline-block',
              color: lit || (word.emphasis && time.frame >= word.from) ? litColor : options.color,
              transform: lit ? `translateY(${-0.03 * rise}em) scale(${1 + growth * rise})` : undefined,
            }}
          >
            {word.text}
          </span>
        );
      }}
    </Words>
  ),
});
