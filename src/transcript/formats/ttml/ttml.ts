import { xmlRootName } from '../../reading/parse-xml.ts';
import type { TextFormat } from '../format.ts';
import { readTtml } from './read-ttml.ts';
import { writeTtml } from './write-ttml.ts';

export const ttml: TextFormat = {
  extensions: ['ttml', 'dfxp', 'xml', 'itt'],
  detect: (head) => xmlRootName(head) === 'tt',
  read: readTtml,
  write: writeTtml,
};
