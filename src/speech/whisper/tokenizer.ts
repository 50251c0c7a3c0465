export type Tokenizer = {
  /** The id of a special token, named without its brackets. */
  special: (name: string) => number | undefined;
  /** A token may hold only part of a character. */
  bytesOf: (id: number) => Buffer;
  /** Greedy longest-match encoding, which is close enough to the real BPE for a prompt. */
  encode: (text: string) => number[];
  /** Whisper's code and token for each language. */
  languages: Map<string, number>;
};

const LONGEST_TOKEN = 24;
/** A tokenizer file spells each of these bytes as a letter from U+0100 up. */
const UNPRINTABLE = Array.from({ length: 256 }, (_, byte) => byte).filter(
  (byte) => byte <= 32 || (byte >= 127 && byte <= 160) || byte === 173,
);

export function createTokenizer(tokens: Record<string, number>): Tokenizer {
  const ids = new Map(Object.entries(tokens));
  const spellings = new Map([...ids].map(([spelling, id]) => [id, spelling]));
  const letterOf = (byte: number): string =>
    String.fromCharCode(UNPRINTABLE.includes(byte) ? 256 + UNPRINTABLE.indexOf(byte) : byte);
  const byteOf = (letter: string): number => UNPRINTABLE[letter.charCodeAt(0) - 256] ?? letter.charCodeAt(0);

  return {
    special: (name) => ids.get(`<|${name}|>`),
    bytesOf: (id) => Buffer.from([...(spellings.get(id) ?? '')].map(byteOf)),
    encode(text) {
      const letters = [...Buffer.from(text.replaceAll('<|', '< |'))].map(letterOf).join('');
      const encoded: number[] = [];
      for (let from = 0; from < letters.length;) {
        let length = Math.min(LONGEST_TOKEN, letters.length - from);
        while (length > 1 && !ids.has(letters.slice(from, from + length))) length--;
        encoded.push(ids.get(letters.slice(from, from + length)) ?? 0);
        from += length;
      }
      return encoded;
    },
    languages: new Map(
      [...ids]
        .filter(([name]) => /^<\|[a-z]{2,3}\|>$/.test(name))
        .map(([name, id]) => [name.slice(2, -2), id]),
    ),
  };
}
