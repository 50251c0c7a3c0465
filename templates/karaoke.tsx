import { zColor } from '@remotion/zod-types';
import { z } from 'zod';
import { POPPINS } from './parts/fonts.ts';
import { outline } from './parts/outline.ts';
import { Words } from './parts/Words.tsx';
import { defineTemplate } from './template.ts';

export const karaoke = defineTemplate({
  name: 'karaoke',
  description: 'Two lines that fill with colour as they are spoken',
  options: z.strictObject({
    fontSize: z.number().min(20).max(200).default(72),
    color: zColor().default('#ffffff'),
    accentColor: zColor().default('#2ee6ff'),
  }),
  fonts: [`800 ${POPPINS}`],
  paging: { maxWords: 7, maxCharacters: 34 },
  Captions: ({ page, frame, options }) => (
    <Words
      page={page}
      style={{
        font: `800 ${options.fontSize}px/1.22 ${POPPINS}`,
        wordSpacing: '0.08em',
        textShadow: outline(0.075, '#0b1020', 0.035),
      }}
    >
      {(word) => {
        const sung = (frame - word.from + 1) / (word.spokenTo - word.from);
        return (
          <span
            style={{
              display: 'inline-block',
              position: 'relative',
              color: sung >= 1 ? options.accentColor : options.color,
            }}
          >
            {word.text}
            {sung > 0 && sung < 1 ? (
              <span
                style={{
                  position: 'absolute',
                  inset: 0,
                  color: options.accentColor,
                  textShadow: 'none',
                  clipPath: `inset(-0.3em ${((1 - sung) * 100).toFixed(1)}% -0.3em -0.1em)`,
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
