import type { TextFormat } from '../format.ts';
import { readAss } from './read-ass.ts';
import { writeAss } from './write-ass.ts';

export const ass: TextFormat = {
  extensions: ['ass', 'ssa'],
  detect: (head) =>
    /^(?:;.*\n+)*(?:\[(?:Script Info|V4\+? Styles|Events)\]|Dialogue: *[^,\n]*, *\d+:\d\d:)/i.test(head),
  read: readAss,
  write: writeAss,
};
