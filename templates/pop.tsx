import { defineTemplate, isLit, overshoot, progressSince, spotlight, Words } from './kit.ts';

const POP_SECONDS = 0.13;
const MOST_GROWTH = 0.14;
/** Leaves room for the overshoot. */
const ROOM_USED = 0.62;

export const pop = defineTemplate({
  name: 'pop',
  description: 'A few bold capitals at a time; the spoken word jumps out in colour',
  style: {
    fontSize: 88,
    fontWeight: 900,
    case: 'upper',
    lineHeight: 1.14,
    wordSpacing: 12,
    strokeWidth: 8.5,
    shadowColor: '#000000',
    shadowOffset: 4.5,
    wordsPerPage: 4,
  },
  Captions: ({ page, options, ...time }) => (
    <Words page={page}>
      {(word, { growth }) => {
        const rise = isLit(word, time.frame) ? overshoot(progressSince(word.from, POP_SECONDS, time)) : 0;
        const scale = 1 + Math.min(MOST_GROWTH, growth * ROOM_USED) * rise;
        return (
          <span
            style={{
              display: 'block',
              color: spotlight(word, time.frame, options),
              transform: rise ? `translateY(${-0.03 * rise}em) scale(${scale})` : undefined,
            }}
          >
            {word.text}
          </span>
        );
      }}
    </Words>
  ),
});
