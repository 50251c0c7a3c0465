import { z } from 'zod';
import { color } from '../../schema/color.ts';
import { line } from '../../schema/fields.ts';
import { fontName } from '../../schema/word-style.ts';
import { COLOR_CONTROL, drawn, DRAWN_CONTROLS, TEXT_CONTROL } from '../overlay-fields.ts';
import { defineOverlay } from '../overlay-kind.ts';
import { emsOf } from '../../words/ems-of.ts';
import { canvasSize } from '../../geometry/aspect.ts';

/** In pixels of the canvas. */
export const TEXT_SIZE = 72;
export const TEXT_ICON = 'M3.5 5V3.5h9V5M8 3.5v9M6.3 12.5h3.4';
/** In em, on the large side: text that needs more room than this estimate is shrunk. */
const TEXT = { line: 1.2, margin: 0.5 };

export const text = defineOverlay(
  z.strictObject({
    type: z.literal('text'),
    text: line,
    font: fontName.optional(),
    fontSize: z.number().min(16).max(500).optional(),
    color: color.optional(),
    boxColor: color.optional(),
    ...drawn,
  }),
  {
    size(overlay, { frame, shorterSide, safeArea }) {
      const em = ((overlay.fontSize ?? TEXT_SIZE) * frame.width) / canvasSize(frame).width;
      const lengths = overlay.text.split('\n').map((line) => emsOf(line) * em);
      const margins = 2 * TEXT.margin * em;
      const width = Math.min(
        safeArea.width,
        overlay.width ? overlay.width * shorterSide : Math.max(...lengths) + margins,
      );
      const lines = lengths.reduce(
        (sum, length) => sum + Math.max(1, Math.ceil(length / Math.max(em, width - margins) - 0.01)),
        0,
      );
      return { width, height: lines * TEXT.line * em + margins };
    },
    text: ({ text, font }) => ({ main: text, font }),
    types: { text: { name: 'Text', icon: TEXT_ICON, starter: { type: 'text', text: 'Your text' } } },
    controls: [
      TEXT_CONTROL,
      { input: 'slider', label: 'Size', field: 'fontSize', min: 16, max: 240, step: 2, initial: TEXT_SIZE },
      COLOR_CONTROL,
      { input: 'color', label: 'Box color', field: 'boxColor' },
      ...DRAWN_CONTROLS,
    ],
  },
);
