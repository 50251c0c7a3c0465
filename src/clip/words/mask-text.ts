/** Stars in place of all but the first letter of each word, or of a lone letter. The length is kept. */
export const maskText = (text: string): string =>
  text.replace(/[\p{L}\p{M}\p{N}]+/gu, (word) => {
    const [first] = word;
    return (first === word ? '' : first!).padEnd(word.length, '*');
  });
