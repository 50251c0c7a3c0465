/** One case and one kind of apostrophe, with every character left in its place, so that offsets still hold. */
export const foldInPlace = (text: string): string =>
  text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ').replaceAll('’', "'");

/** Text as it is compared: in lower case, with one kind of apostrophe and one way to write an accent. */
export const fold = (text: string): string =>
  text.normalize('NFKC').toLowerCase().replaceAll('’', "'").trim();

/** Text as it is searched: without case, accents or punctuation. Spaces stay. */
export const foldLoosely = (text: string): string =>
  foldInPlace(text.normalize('NFKD')).replace(/[\p{P}\u0300-\u036f]/gu, '');

/** The letters and digits of a text, folded loosely: what two spellings of a word have in common. */
export const lettersOf = (text: string): string => foldLoosely(text).replace(/[^\p{L}\p{N}\p{M}]/gu, '');
