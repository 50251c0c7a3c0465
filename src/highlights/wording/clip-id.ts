/** Well within a file name's 255 bytes, at four bytes a character. */
const LONGEST_SLUG = 40;

/** "01-the-pendulum": the rank, from an index that counts from 0, and the title's letters in their own script. */
export function clipId(index: number, title: string): string {
  const words = title
    .normalize('NFKD')
    .replace(/(?<=\p{sc=Latin})\p{M}+|['’]/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  const letters = [...(words ?? ['clip']).join('-')];
  const slug =
    letters.length > LONGEST_SLUG
      ? letters
          .slice(0, LONGEST_SLUG + 1)
          .join('')
          .replace(/-[^-]*$|.$/u, '')
      : letters.join('');
  return `${String(index + 1).padStart(2, '0')}-${slug}`;
}
