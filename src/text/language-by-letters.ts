/** A quoted name brings a few of these letters into any text. In Turkish they are one letter in twenty. */
const LEAST_SHARE = 0.01;

/** The languages whose capitals follow rules of their own, where their letters give them away. */
export function languageByLetters(text: string): 'tr' | 'az' | 'el' | undefined {
  const share = (letters: RegExp): number => (text.match(letters)?.length ?? 0) / text.length;
  if (share(/\p{sc=Greek}/gu) > 0.5) return 'el';
  if (share(/[ıİ]/g) > LEAST_SHARE) return share(/ə/g) > LEAST_SHARE ? 'az' : 'tr';
  return undefined;
}
