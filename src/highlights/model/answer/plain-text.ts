import { stripVTControlCharacters } from 'node:util';
import { decodeHTML } from 'entities';

/** Undoes what chats, mail and word processors add to a text that is copied through them. */
export function plainText(copied: string): string {
  const text = stripVTControlCharacters(copied.startsWith('{\\rtf') ? fromRtf(copied) : copied);
  return (/&(?:quot|#34);/.test(text) ? decodeHTML(text) : text)
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/^(?:> ?)+/gm, '')
    .replace(/(?<!\\)\\([[\]_*#{}])/g, '$1');
}

/** TextEdit and WordPad save RTF unless they are told otherwise. */
const fromRtf = (rtf: string): string =>
  rtf
    .replace(/\{\\(?:fonttbl|colortbl|\*)(?:[^{}]|\{[^{}]*\})*\}/g, '')
    .replace(
      /\\u(-?\d+) ?\??|\\'([\da-f]{2})|\\([a-z]+)-?\d* ?|\\([^])|[{}\n]/gi,
      (_, unit?: string, byte?: string, word?: string, escaped?: string) => {
        if (unit) return String.fromCharCode(Number(unit));
        // HTML reads the numbers 128 to 159 as Windows-1252 too.
        if (byte) return decodeHTML(`&#x${byte};`);
        return escaped ?? RTF_WORDS.get(word ?? '') ?? '';
      },
    );

const RTF_WORDS = new Map(
  Object.entries({
    par: '\n',
    line: '\n',
    tab: '\t',
    ldblquote: '“',
    rdblquote: '”',
    lquote: '‘',
    rquote: '’',
    endash: '–',
    emdash: '—',
  }),
);
