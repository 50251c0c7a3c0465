import { BareHook, cssColor, defineTemplate, isLit, litColor, outline, Words, z } from './kit.ts';

/** The coloured glass round a white core, its halo, and a dark wall that keeps both visible in daylight. */
const tube = (glow: string): string =>
  `${outline(0.032, glow)}, 0 0 0.14em ${glow}, 0 0 0.34em ${glow}, 0 0 0.2em #0b0018, 0 0.03em 0.3em #0b0018`;

export const neon = defineTemplate({
  name: 'neon',
  description: 'Glowing tubes that switch on as they are spoken',
  style: {
    font: 'Tilt Neon',
    fontSize: 92,
    fontWeight: 500,
    lineHeight: 1.16,
    wordSpacing: 8,
    accentColor: '#00c8ff',
    emphasisColor: '#ffb300',
    shadowColor: '#0b0018',
    shadowBlur: 34,
    wordsPerPage: 4,
    headingFont: 'Tilt Neon',
    hookColor: '#ffffff',
    lowerThirdBoxColor: 'rgba(16, 4, 34, 0.9)',
  },
  options: z.object({ glowColor: cssColor.default('#ff1fb4') }),
  Captions: ({ page, frame, options }) => (
    <Words page={page}>
      {(word) => {
        const picked = isLit(word, frame) || word.emphasis || word.style?.color;
        const css =
          frame < word.from
            ? { color: '#b9a9cf', textShadow: outline(0.03, '#241238') }
            : {
                color: options.color,
                textShadow: tube(picked ? litColor(word, options) : options.glowColor),
              };
        return <span style={css}>{word.text}</span>;
      }}
    </Words>
  ),
  Hook: (props) => <BareHook {...props} css={{ textShadow: tube(props.options.glowColor) }} />,
});
