// Preview: reelwright studio
// Render:  reelwright clip talk.mp4 --template ./house.tsx
import { defineTemplate, isLit, overshoot, progressSince, Words, z, zColor } from 'reelwright/template';

export default defineTemplate({
  description: 'The spoken word sits on a tilted label',

  // Your defaults for the options that every template has.
  style: {
    font: 'Poppins',
    fontSize: 80,
    accentColor: '#ff3d71',
    shadowColor: 'rgba(0, 0, 0, 0.85)',
    shadowBlur: 14,
    shadowOffset: 4,
    wordSpacing: -8,
    wordsPerPage: 4,
  },

  // Options of your own. Each gets a control in Studio, and can be set in a plan or a preset.
  options: z.object({
    labelTextColor: zColor().default('#ffffff'),
    tilt: z.number().min(-10).max(10).default(-3),
  }),

  // Draws one frame of one page. Compute all motion from `frame`: no CSS animation, Math.random() or state.
  // Add Hook, LowerThird or ProgressBar beside it to restyle those too.
  Captions: ({ page, frame, fps, options }) => (
    <Words page={page} wordPadding={0.14}>
      {(word) => {
        const landed = overshoot(progressSince(word.from, 0.15, { frame, fps }));
        const label = {
          color: options.labelTextColor,
          background: options.accentColor,
          textShadow: 'none',
          transform: `rotate(${options.tilt * landed}deg)`,
        };
        return (
          <span
            style={{
              display: 'block',
              padding: '0 0.14em',
              borderRadius: '0.2em',
              ...(isLit(word, frame) && label),
            }}
          >
            {word.text}
          </span>
        );
      }}
    </Words>
  ),
});
