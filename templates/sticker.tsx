import { cssColor, defineTemplate, inkOn, isLit, litColor, Words, z } from './kit.ts';

/** In em, on each side of a word. */
const PADDING = 0.2;
/** Shares of `tilt`, uneven so that the labels look stuck on by hand. */
const TILTS = [-1, 0.7, -0.5, 1, -0.8];
/** In em: a wider label is tilted less, so that its ends stay in its line. */
const FULL_TILT_WIDTH = 2.5;

export const sticker = defineTemplate({
  name: 'sticker',
  description: 'Comic-book words, each slapped on as a tilted label',
  style: {
    font: 'Bangers',
    fontSize: 96,
    case: 'upper',
    letterSpacing: 4,
    wordSpacing: -5,
    lineHeight: 1.36,
    color: '#15121c',
    accentColor: '#ffd91f',
    emphasisColor: '#ff3d5a',
    strokeColor: '#15121c',
    boxRadius: 8,
    wordsPerPage: 4,
    wordEntrance: 'pop',
    headingFont: 'Bangers',
    hookBoxColor: '#ffd91f',
  },
  options: z.object({
    labelColor: cssColor.default('#ffffff'),
    tilt: z.number().min(0).max(8).default(3.5).describe('In degrees'),
  }),
  Captions: ({ page, frame, options }) => (
    <Words page={page} wordPadding={PADDING}>
      {(word, { index, widths }) => {
        const ground = isLit(word, frame) || word.emphasis ? litColor(word, options) : options.labelColor;
        const tilt =
          options.tilt * TILTS[index % TILTS.length]! * Math.min(1, FULL_TILT_WIDTH / widths[index]!);
        return (
          <span
            style={{
              display: 'block',
              marginBlock: '0.11em',
              paddingInline: `${PADDING}em`,
              lineHeight: 'calc(1lh - 0.22em)',
              rotate: `${tilt.toFixed(1)}deg`,
              color: inkOn(ground, word.style?.color ?? options.color),
              background: ground,
              borderRadius: `${options.boxRadius / 100}em`,
              boxShadow: `0 0 0 0.04em ${options.strokeColor}, 0.05em 0.06em 0 0.04em ${options.strokeColor}`,
            }}
          >
            {word.text}
          </span>
        );
      }}
    </Words>
  ),
});
