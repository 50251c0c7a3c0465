import { existsSync } from 'node:fs';
import { InputError } from '../errors.ts';
import { readText } from '../files/read-text.ts';

const MAX_BYTES = 2 ** 20;
const MOST_PHRASES = 5000;

const looksLikeFile = (given: string): boolean =>
  /[/\\]|\.(txt|csv|tsv|list|lst)$/i.test(given) || existsSync(given);

/** The phrases of a list with commas, or of a text file with one on each line and # before a comment. */
export async function readCensorList(given: string): Promise<string[]> {
  const isFile = looksLikeFile(given) && (!given.includes(',') || existsSync(given));
  const text = isFile
    ? (await readText(given, { kind: 'list of words', maxBytes: MAX_BYTES })).replace(/^[ \t]*#.*/gm, '')
    : given;
  const phrases = text
    .split(/[\n\t,;，、]/)
    .map((phrase) => phrase.trim().replace(/^"(.*)"$/, '$1'))
    .filter(Boolean);
  if (phrases.length === 0 || phrases.length > MOST_PHRASES) {
    throw new InputError(
      `${isFile ? given : 'options.censor'} lists ${phrases.length} words.\nList from 1 to ${MOST_PHRASES}, with commas or one on each line.`,
    );
  }
  return phrases;
}
