import type { Effect } from '../../clip/schema/edit-schema.ts';
import type { KeyLine } from './find-key-lines.ts';

/** The ways to stress a line. A model picks one by name, so that it can write nothing else into a plan. */
export const LOOKS = {
  zoom: { use: 'a key claim or a punchline', effect: { type: 'zoom', amount: 1.18 } },
  'crash-zoom': { use: 'a shock or a joke', effect: { type: 'zoom', amount: 1.35, transition: 'cut' } },
  'black-and-white': {
    use: 'a grim or deadpan line',
    effect: { type: 'color', saturation: 0, contrast: 1.1 },
  },
  vivid: { use: 'triumph or excitement', effect: { type: 'color', saturation: 1.35, contrast: 1.1 } },
  vignette: { use: 'a secret or a confession', effect: { type: 'vignette' } },
} satisfies Record<string, { use: string; effect: Effect }>;

export type Stress = KeyLine & { look: keyof typeof LOOKS };
