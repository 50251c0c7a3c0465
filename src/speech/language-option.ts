import { z } from 'zod';
import { languageTag } from '../text/language-tag.ts';

const NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** "Brazilian Portuguese" for "pt-BR". */
export const languageName = (tag: string): string => NAMES.of(tag) ?? tag;

/** "pt" for "pt-BR". */
export const baseLanguage = (tag: string): string => tag.split('-')[0]!;

/** A language as a person writes it, such as "es", "pt_br" or "Spanish", read as its BCP 47 tag. */
export const languageOption = z.string().transform((text, context) => {
  const tag = languageTag(text);
  if (tag && NAMES.of(baseLanguage(tag))) return tag;
  context.addIssue(`is ${JSON.stringify(text)}, which is no language.\nGive a code such as es or pt-BR`);
  return z.NEVER;
});
