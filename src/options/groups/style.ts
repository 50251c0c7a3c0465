import { z } from 'zod';
import { option, type Given, type Resolved } from '../option.ts';
import { name, typedList } from '../value-schemas.ts';

const maskedWords = z.array(z.string().max(200)).max(5000);

/** The style options that can also be laid over a finished plan. */
export const restyleOptions = {
  template: option(name, {
    help: 'A caption template by name, a .json or .yaml preset, or a .tsx file.',
    byDefault: "the brand kit's, or pop",
    flag: { value: '<name>' },
    path: { when: (text) => /\.\w+$/.test(text) },
    service: true,
  }),
  brand: option(name, {
    help: 'A brand kit: fonts, colours, logo, template and sizes.',
    flag: { value: '<file>' },
    path: {},
    // A client gives the name of an installed kit, which the service's guards check.
    service: true,
  }),
  censor: option(z.union([z.string(), maskedWords]), {
    help: 'Words and phrases to mask: a list, text with commas, or a file with one on each line.',
    flag: { value: '<words>' },
    path: { when: (text) => /[/\\]|\.(?:txt|csv|tsv|list|lst)$/i.test(text) },
    // Always a list, since the library takes text for a file's name.
    service: typedList(maskedWords),
  }),
  bleep: option(z.boolean(), { help: 'Also replace the sound of masked words with a tone.', service: true }),
};

/** How the captions look. */
export const styleOptions = {
  ...restyleOptions,
  assStyles: option(z.enum(['keep', 'replace']), {
    help: '"keep" draws the captions as an ASS transcript\'s own styles say.',
    default: 'replace',
    flag: { value: '<what>' },
    service: true,
  }),
};

export type StyleOptions = Given<typeof restyleOptions>;
export type StyleSettings = Resolved<typeof styleOptions>;
