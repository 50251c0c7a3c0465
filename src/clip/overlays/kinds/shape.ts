import { z } from 'zod';
import { color } from '../../schema/color.ts';
import { COLOR_CONTROL, drawn, DRAWN_CONTROLS, length, WIDTH_CONTROL } from '../overlay-fields.ts';
import { defineOverlay } from '../overlay-kind.ts';

/** The defaults, as shares of the frame's shorter side. */
const WIDTHS = { box: 0.4, circle: 0.3, arrow: 0.24 };
const HEIGHT_RATIOS = { box: 0.6, circle: 1, arrow: 0.5 };

export const shape = defineOverlay(
  z.strictObject({
    type: z.enum(['box', 'circle', 'arrow']),
    color: color.optional(),
    fill: color.optional(),
    height: length,
    ...drawn,
  }),
  {
    size({ type, width: share = WIDTHS[type], height }, { shorterSide }) {
      const width = shorterSide * share;
      return { width, height: height ? height * shorterSide : width * HEIGHT_RATIOS[type] };
    },
    types: {
      arrow: { name: 'Arrow', icon: 'M2.5 8h11M9.5 4l4 4-4 4', starter: { type: 'arrow' } },
      box: { name: 'Box', icon: 'M3 3.5h10v9H3z', starter: { type: 'box' } },
      circle: {
        name: 'Circle',
        icon: 'M13.3 8A5.3 5.3 0 1 1 2.7 8a5.3 5.3 0 0 1 10.6 0z',
        starter: { type: 'circle' },
      },
    },
    controls: [WIDTH_CONTROL, COLOR_CONTROL, ...DRAWN_CONTROLS],
  },
);
