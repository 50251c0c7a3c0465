import { zColor } from '@remotion/zod-types';
import { z } from 'zod';

const remotionColor = zColor();
/** Remotion accepts any text with a colour in it, and a browser would fetch the link in "url(…) rgb(0, 0, 0)". */
const ONE_COLOR = /^(?:#?\w+|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([\w\s.,%/+-]*\))$/i;

/** A CSS colour. It carries the description by which Remotion Studio knows to show a colour picker. */
export const color: z.ZodString = z
  .string()
  .max(100)
  .refine((text) => ONE_COLOR.test(text) && remotionColor.safeParse(text).success, {
    error: ({ input }) =>
      `is ${JSON.stringify(input)}, which is not a colour.\nWrite one as "#ffe01b", "rgba(0, 0, 0, 0.8)" or "white"`,
  })
  .describe(remotionColor.description!);
