import { z } from 'zod';
import { ASPECTS, aspectSchema, spellAspect } from '../../clip/geometry/aspect.ts';
import { option } from '../option.ts';
import { typedAspect, typedList } from '../value-schemas.ts';

export const ENCODERS = ['x264', 'nvenc', 'videotoolbox', 'qsv', 'vaapi'] as const;
const MOST_SERVICE_ASPECTS = 8;

/** How the picture is drawn and encoded. */
export const engineOptions = {
  engine: option(z.enum(['auto', 'fast', 'remotion']), {
    help: '"auto" is "fast" unless a layer needs the pixels under it.',
    default: 'auto',
    flag: { value: '<name>' },
    service: true,
  }),
  quality: option(z.enum(['draft', 'standard', 'high']), {
    help: 'How much time and space the encoder spends on the picture.',
    default: 'standard',
    flag: { value: '<level>' },
    service: true,
  }),
  encoder: option(z.enum([...ENCODERS, 'auto']), {
    help: 'For the fast engine. One that fails a trial falls back to x264, and "auto" takes any hardware that works.',
    default: 'x264',
    flag: { value: '<name>' },
  }),
};

/** Which files are rendered, and how. */
export const renderOptions = {
  aspect: option(z.array(aspectSchema).min(1), {
    help: 'Ratios or sizes, such as 9:16,4:5,720x1280.',
    byDefault: `the brand kit's sizes, or ${ASPECTS.join(',')}`,
    flag: { value: '<list>', read: (text: string) => text.split(',').map(spellAspect) },
    service: typedList(z.array(typedAspect).min(1).max(MOST_SERVICE_ASPECTS)),
  }),
  ...engineOptions,
  cover: option(z.boolean(), {
    help: 'False leaves out the cover images.',
    default: true,
    flag: { negated: 'No cover images.' },
    service: true,
  }),
  contactSheet: option(z.boolean(), {
    help: 'False leaves out contact-sheet.png.',
    default: true,
    flag: false,
  }),
  force: option(z.boolean(), { help: 'Render files again even if they are up to date.' }),
};
