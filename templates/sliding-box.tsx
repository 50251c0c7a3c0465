import {
  defineTemplate,
  easeOut,
  hasUnspacedScript,
  inkOn,
  isLit,
  litColor,
  progressSince,
  SOFT_SHADOW,
  Words,
} from './kit.ts';

const SLIDE_SECONDS = 0.13;
/** With less than this share of its way left, the box is under the word, which can give up its shadow. */
const ARRIVED = 0.2;
/** In em: the box on each side of a word, and how much of that lies in the space beside it. */
const MARGIN = 0.19;
const OVERHANG = 0.14;
/** Without spaces there is less to borrow. */
const UNSPACED_OVERHANG = 0.08;

export const slidingBox = defineTemplate({
  name: 'sliding-box',
  description: 'A coloured box glides from word to word',
  style: {
    ...SOFT_SHADOW,
    font: 'Poppins',
    fontSize: 76,
    case: 'upper',
    lineHeight: 1.28,
    accentColor: '#7437ff',
    emphasisColor: '#ff2d6f',
    boxRadius: 22,
    wordsPerPage: 5,
    headingFont: 'Poppins',
    hookColor: '#ffffff',
    hookBoxColor: '#7437ff',
  },
  Captions: ({ page, options, ...time }) => {
    const overhang = hasUnspacedScript(page.text) ? UNSPACED_OVERHANG : OVERHANG;
    const padding = MARGIN - overhang;
    return (
      <Words page={page} wordPadding={padding}>
        {(word, { index, line, gap, widths }) => {
          const lit = isLit(word, time.frame);
          const ground = litColor(word, options);
          // At the start of a line there is nothing to glide from.
          const glides = word !== line[0] && page.words[index - 1]!.direction === word.direction;
          const left = glides && lit ? 1 - easeOut(progressSince(word.from, SLIDE_SECONDS, time)) : 0;
          const behind = (width: number | undefined): string => (left * ((width ?? 0) + gap)).toFixed(3);
          return (
            <span
              style={{
                display: 'block',
                position: 'relative',
                paddingInline: `${padding.toFixed(2)}em`,
                ...(lit && left < ARRIVED && { color: inkOn(ground), textShadow: 'none' }),
              }}
            >
              {lit ? (
                <span
                  style={{
                    position: 'absolute',
                    zIndex: -1,
                    insetBlock: '0.03em',
                    insetInlineStart: `calc(${-overhang}em - ${behind(widths[index - 1])}em)`,
                    insetInlineEnd: `calc(${-overhang}em + ${behind(widths[index])}em)`,
                    borderRadius: `${options.boxRadius / 100}em`,
                    background: ground,
                  }}
                />
              ) : null}
              {word.text}
            </span>
          );
        }}
      </Words>
    );
  },
});
