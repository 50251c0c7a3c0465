import type { Speaker } from '../../../clip/schema/plan-schema.ts';

/** The name that `speakers` gives a label. A label such as "A" or "2" is no name by itself. */
export const speakerName = (label: string, speakers?: Speaker[]): string =>
  speakers?.find(({ id }) => id === label)?.name ?? (/^\w\d?$/.test(label) ? `Speaker ${label}` : label);
