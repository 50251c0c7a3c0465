import { z } from 'zod';
import { color } from '../../schema/color.ts';
import { filePath, line, placed } from '../../schema/fields.ts';
import { TEXT_CONTROL } from '../overlay-fields.ts';
import { defineOverlay } from '../overlay-kind.ts';
import { TEXT_ICON } from './text.ts';

/** A call to action over the whole frame. */
export const card = defineOverlay(
  z.strictObject({
    type: z.literal('card'),
    text: line,
    detail: line.optional(),
    source: filePath.optional(),
    color: color.optional(),
    boxColor: color.optional(),
    ...placed,
  }),
  {
    size: (_, { frame }) => frame,
    fillsFrame: () => true,
    text: ({ text, detail }) => ({ main: text, detail }),
    types: { card: { name: 'Card', icon: TEXT_ICON } },
    controls: [TEXT_CONTROL, { input: 'text', label: 'Detail', field: 'detail' }],
  },
);
