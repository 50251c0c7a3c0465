import type { Options } from './differing.ts';
import type { Edit } from './preview.ts';

export const applyEdit = (options: Options, { set, unset }: Edit): Options =>
  Object.fromEntries(Object.entries({ ...options, ...set }).filter(([name]) => !unset.includes(name)));
