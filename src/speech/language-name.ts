const NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** "Brazilian Portuguese" for "pt-BR". */
export const languageName = (tag: string): string => NAMES.of(tag) ?? tag;

/** "pt" for "pt-BR". */
export const baseLanguage = (tag: string): string => tag.split('-')[0]!;
