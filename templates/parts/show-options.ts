import { z } from 'zod';
import { color } from '../../src/clip/schema/color.ts';

type ShowOptions = z.ZodObject<{ show: z.ZodDefault<z.ZodString>; groundColor: z.ZodDefault<z.ZodString> }>;

/** The options that the library's whole-frame designs share: the show's name, and the colour behind everything. */
export const showOptions = (groundColor: string): ShowOptions =>
  z.object({
    show: z.string().max(80).default('').describe("The show's name"),
    groundColor: color.default(groundColor),
  });
