import { zColor } from '@remotion/zod-types';
import { z } from 'zod';
import { INTER } from './parts/fonts.ts';
import { isLit } from './parts/timing.ts';
import { Words } from './parts/Words.tsx';
import { defineTemplate } from './template.ts';

export const clean = defineTemplate({
  name: 'clean',
  description: 'One quiet line on a dark card; words brighten as they are spoken',
  options: z.strictObject({
    fontSize: z.number().min(20).max(200).default(56),
    color: zColor().default('#ffffff'),
    accentColor: zColor().default('#ffd68a'),
    backgroundColor: zColor().default('rgba(14, 15, 20, 0.8)'),
  }),
  fonts: [`650 ${INTER}`],
  paging: { maxWords: 6, maxCharacters: 26 },
  Captions: ({ page, frame, options }) => (
    <Words
      page={page}
      style={{
        font: `650 ${options.fontSize}px/1.25 ${INTER}`,
        letterSpacing: '-0.015em',
        whiteSpace: 'nowrap',
        width: 'fit-content',
        margin: '0 auto',
        padding: '0.3em 0.55em',
        borderRadius: '0.4em',
        background: options.backgroundColor,
      }}
    >
      {(word) => (
        <span
          style={{
            color: isLit(word, frame) ? options.accentColor : options.color,
            opacity: frame < word.from ? 0.55 : 1,
          }}
        >
          {word.text}
        </span>
      )}
    </Words>
  ),
});
