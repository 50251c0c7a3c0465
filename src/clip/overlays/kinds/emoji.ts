import { z } from 'zod';
import { drawn, DRAWN_CONTROLS, WIDTH_CONTROL } from '../overlay-fields.ts';
import { defineOverlay } from '../overlay-kind.ts';

/** The default, as a share of the frame's shorter side. */
const WIDTH = 0.2;
/** Holds the longest sequences of joined emoji. */
const MAX_LENGTH = 40;
const ICON =
  'M13.7 8A5.7 5.7 0 1 1 2.3 8a5.7 5.7 0 0 1 11.4 0zM5.7 9.4a2.7 2.7 0 0 0 4.6 0M6.1 6.4v.2M9.9 6.4v.2';

export const emoji = defineOverlay(
  z.strictObject({ type: z.literal('emoji'), text: z.string().min(1).max(MAX_LENGTH), ...drawn }),
  {
    size: ({ width = WIDTH }, { shorterSide }) => ({
      width: shorterSide * width,
      height: shorterSide * width,
    }),
    text: ({ text }) => ({ main: text }),
    types: { emoji: { name: 'Emoji', icon: ICON, starter: { type: 'emoji', text: '🔥' } } },
    controls: [
      { input: 'short-text', label: 'Emoji', field: 'text', maxLength: MAX_LENGTH },
      WIDTH_CONTROL,
      ...DRAWN_CONTROLS,
    ],
  },
);
