import { languageOf } from '../../text/languages/language.ts';
import { tokenize } from '../../text/tokenize.ts';
import { baseLanguage } from '../language-name.ts';

/** A shorter line, such as a name or "OK, Ana.", is often the same in both languages. */
const TELLING_WORDS = 4;

const lettersIn = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

/** Whether most of these lines came back as they went, although they were not in that language already. */
export function isUntranslated(
  lines: string[],
  translations: string[],
  into: string,
  glossary: string[],
): boolean {
  const withoutTerms = (text: string): string =>
    glossary.reduce((rest, term) => rest.replaceAll(term, ''), text);
  const telling = lines.flatMap((text, index) =>
    tokenize(withoutTerms(text)).length >= TELLING_WORDS ? index : [],
  );
  const same = telling.filter((index) => lettersIn(lines[index]!) === lettersIn(translations[index]!));
  if (same.length <= telling.length / 2) return false;
  return languageOf(same.map((index) => lines[index]).join(' ')).code !== baseLanguage(into);
}
