import type { Word } from './word.ts';

const UNSPACED =
  '[\\u3099-\\u309c\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}\\u3001-\\u303f\\u30fb\\u30fc\\uff01-\\uff9f]';
const HAS_UNSPACED = new RegExp(UNSPACED, 'u');
const STARTS_UNSPACED = new RegExp(`^[\\p{P}\\p{N}]{0,8}${UNSPACED}`, 'u');
const ENDS_UNSPACED = new RegExp(`${UNSPACED}\\p{P}{0,8}$`, 'u');
const CLOSING_PUNCTUATION = /^[.,!?;:…%)\]}»”،؛؟।]+$/u;
/** With fewer spaces than one in this many letters, those that are there are slips of the hand. */
const LETTERS_PER_SPACE = 24;
/** No word has a silence this long inside it. */
const SILENCE_MS = 1500;

/** Whether the text has Chinese, Japanese, Thai or another script that puts no spaces between words. */
export const hasUnspacedScript = (text: string): boolean => HAS_UNSPACED.test(text);

/** Whether a space belongs between two neighbouring words. */
export const needsSpace = (before: string, after: string): boolean =>
  !ENDS_UNSPACED.test(before) && !STARTS_UNSPACED.test(after);

type Piece = { token: Word; text: string; spaced: boolean };

/**
 * Turns tokens into whole words, each with the space that goes before it. A token with no leading space
 * continues the word before it, unless the spaces were all left out. Tokens of Chinese, Japanese and Thai
 * are never merged and gain no spaces.
 */
export function normalizeWords(tokens: Word[]): Word[] {
  const pieces = piecesOf(tokens);
  const leftOut = spacesLeftOut(pieces);
  const padded = spacesPadded(pieces);
  const words: Word[] = [];
  let before = '';
  const amongUnspaced =
    leftOut && pieces.filter(({ text }) => hasUnspacedScript(text)).length > pieces.length / 3;

  for (const { token, text, spaced } of pieces) {
    const last = words.at(-1);
    const unspaced = hasUnspacedScript(text);
    const besideUnspaced = unspaced || hasUnspacedScript(before);
    if (!last) {
      words.push({ ...token, text: unspaced ? text : ` ${text}` });
    } else if (besideUnspaced) {
      const keepsSpace = spaced && !(padded && unspaced && hasUnspacedScript(before));
      words.push({ ...token, text: keepsSpace ? ` ${text}` : text });
    } else if (CLOSING_PUNCTUATION.test(text)) {
      // French sets a space before some marks, but no language does before a full stop or a comma.
      extend(last, token, spaced && !/^[.,]/.test(text) ? ` ${text}` : text);
    } else if (
      spaced ||
      (leftOut && !(amongUnspaced && isSpelledOut(before, text))) ||
      changesSpeaker(last, token) ||
      token.startMs - last.endMs > SILENCE_MS
    ) {
      words.push({ ...token, text: ` ${text}` });
    } else {
      extend(last, token, text);
    }
    before = text;
  }
  return words;
}

/** Some tools put the space after a word, or in a token of its own. */
function piecesOf(tokens: Word[]): Piece[] {
  const pieces: Piece[] = [];
  let pending = false;
  for (const token of tokens) {
    const text = token.text.trim();
    const last = pieces.at(-1);
    if (text) pieces.push({ token, text, spaced: pending || !token.text.startsWith(text) });
    else if (last && token.pageBreakAfter) last.token = { ...last.token, pageBreakAfter: true };
    pending = text ? !token.text.endsWith(text) : pending || token.text !== '';
  }
  return pieces;
}

function spacesLeftOut(pieces: Piece[]): boolean {
  const words = pieces.filter(({ text }) => !hasUnspacedScript(text) && !CLOSING_PUNCTUATION.test(text));
  const letters = words.reduce((sum, { text }) => sum + text.length, 0);
  return words.filter(({ spaced }) => spaced).length * LETTERS_PER_SPACE < letters;
}

/** A space between every two tokens of an unspaced script is the tool's doing, not the writer's. */
function spacesPadded(pieces: Piece[]): boolean {
  return pieces.every(
    ({ text, spaced }, index) =>
      spaced || !hasUnspacedScript(text) || !hasUnspacedScript(pieces[index - 1]?.text ?? ''),
  );
}

/** Among Chinese or Japanese, tools time a number or a Latin word a character or a few digits at a time. */
const isSpelledOut = (before: string, text: string): boolean =>
  (before.length === 1 && text.length === 1) ||
  (/\d[.,:]?$|^[.,:]$/.test(before) && /^\d/.test(text)) ||
  before.endsWith('-');

const changesSpeaker = (word: Word, token: Word): boolean =>
  word.speaker !== undefined && token.speaker !== undefined && word.speaker !== token.speaker;

function extend(word: Word, token: Word, text: string): void {
  word.text += text;
  word.endMs = Math.max(word.endMs, token.endMs);
  if (token.speaker !== undefined) word.speaker ??= token.speaker;
  if (token.emphasis) word.emphasis = true;
  if (token.rough) word.rough = true;
  if (token.censored) word.censored = true;
  if (token.style) word.style ??= token.style;
  if (token.pageBreakAfter) word.pageBreakAfter = true;
  if (typeof token.confidence === 'number') {
    word.confidence = Math.min(word.confidence ?? 1, token.confidence);
  }
}
