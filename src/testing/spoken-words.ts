/** Words that each start on a whole half second, and last 300 ms. */
export const spokenWords = (text: string, firstMs = 0) =>
  text.split(' ').map((word, index) => ({
    text: ` ${word}`,
    startMs: firstMs + index * 500,
    endMs: firstMs + index * 500 + 300,
  }));
