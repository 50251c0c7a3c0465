import { z } from 'zod';
import { FACES_NEEDED, groundColor, LAYOUTS } from '../../clip/schema/plan-schema.ts';
import { InputError } from '../../errors.ts';
import { option, type Given } from '../option.ts';
import { parseSpeakers } from '../parse-speakers.ts';

const line = z.string().trim().min(1).max(200);
const named = z.strictObject({ name: line, title: line.optional() });
const crop = z.union([z.enum(['auto', 'center', 'left', 'right']), z.number().min(0).max(1)], {
  error: 'must be auto, center, left, right, or a fraction of the width from 0 to 1',
});

export const parseCrop = (text: string): string | number =>
  /^[\d.]+$/.test(text) ? Number(text) : text.toLowerCase().replace('centre', 'center');

/** Where the camera looks, and who is named. */
export const framingOptions = {
  crop: option(crop, {
    help: '"auto" follows the speaker. "center", "left", "right" or a fraction of the width fixes the camera, with no analysis.',
    default: 'auto',
    flag: { value: '<where>', read: parseCrop },
    service: true,
  }),
  layout: option(z.enum(['auto', ...LAYOUTS]), {
    help: 'One layout for every shot that has the faces for it.',
    default: 'auto',
    flag: { value: '<name>' },
    service: true,
  }),
  ground: option(groundColor, {
    help: 'A colour such as "#101820" behind the fit, pip, screen and presenter layouts, where they leave the frame bare.',
    byDefault: 'the picture, blurred',
    flag: { value: '<color>' },
    service: true,
  }),
  speakers: option(z.record(z.string(), named.extend({ voice: z.string().min(1).optional() })), {
    help: 'Names for lower thirds, by the transcript\'s speaker labels, by A, B… in order of speaking, or by a sample or a saved voice. The flag takes "A=Host:Editor in chief,Guest=guest.wav".',
    flag: { value: '<list>', read: parseSpeakers },
    // A voice is a path.
    service: z.record(z.string(), named),
  }),
};

export type FramingOptions = Given<typeof framingOptions>;

/** Refuses options that contradict each other. */
export function checkFraming({ crop = 'auto', layout = 'auto' }: FramingOptions): void {
  if (crop === 'auto' || layout === 'auto' || FACES_NEEDED[layout] === 0) return;
  throw new InputError(
    `The ${layout} layout needs faces, but a crop of ${crop} skips looking for them.\nLeave out options.crop or options.layout.`,
    { field: 'options.crop' },
  );
}
