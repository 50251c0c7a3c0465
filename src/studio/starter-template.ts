/** The text of a new template file. `name` has been checked, so it is safe inside a string and a comment. */
export const starterTemplate = (
  name: string,
): string => `// Preview: reelwright studio --template ./${name}.tsx
// Render:  reelwright clip talk.mp4 --template ./${name}.tsx
import { defineTemplate, isLit, MONTSERRAT, outline, Words, z, zColor } from 'reelwright/template';
import { spring } from 'remotion';

export default defineTemplate({
  name: '${name}',
  description: 'The spoken word sits on a tilted label',
  // Each option gets a control in Studio, and can be set in a plan's "templateOptions".
  options: z.object({
    fontSize: z.number().min(20).max(200).default(78),
    color: zColor().default('#ffffff'),
    accentColor: zColor().default('#ff3d71'),
    tilt: z.number().min(-10).max(10).default(-3),
  }),
  fonts: [\`800 \${MONTSERRAT}\`],
  paging: { maxWords: 4, maxCharacters: 24 },

  // Draws one frame of one page. Compute all motion from \`frame\`: no CSS animation, Math.random() or state.
  Captions: ({ page, frame, fps, options }) => (
    <Words page={page} style={{ font: \`800 \${options.fontSize}px/1.25 \${MONTSERRAT}\`, color: options.color }}>
      {(word) => {
        const lit = isLit(word, frame);
        const landed = spring({ frame: frame - word.from + 1, fps, durationInFrames: Math.round(fps / 5) });
        return (
          <span
            style={{
              display: 'inline-block',
              padding: '0 0.12em',
              borderRadius: '0.2em',
              background: lit ? options.accentColor : undefined,
              textShadow: lit ? undefined : outline(0.06, '#000'),
              transform: lit ? \`rotate(\${options.tilt * landed}deg)\` : undefined,
            }}
          >
            {word.text}
          </span>
        );
      }}
    </Words>
  ),
});
`;
