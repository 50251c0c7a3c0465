import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { InputError } from '../errors.ts';
import { guessCodePage } from './guess-code-page.ts';
import { isRecordingName } from './is-recording-name.ts';

type DecodeOptions = { name: string; kind: string; encoding?: string; onWarning?: (message: string) => void };

// Loaded on first use: nearly every file is UTF-8.
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite');

/** UTF-32 LE comes before UTF-16 LE, whose mark it begins with. */
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', 'utf-8'],
] as const;
const SAMPLE_BYTES = 4096;

/** The one place where bytes become text. A code page can only be guessed, so the guess is a warning. */
export function decodeText(data: Uint8Array, { name, kind, encoding, onWarning }: DecodeOptions): string {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  if (encoding !== undefined && !iconv().encodingExists(encoding)) {
    throw new InputError(
      `"${encoding}" is not a known encoding.\nUse a name such as utf-8, utf-16le, windows-1252, shift_jis or gb18030.`,
    );
  }
  const known = encoding ?? unicodeEncoding(bytes) ?? declaredEncoding(bytes);
  const used = known ?? guessCodePage(bytes.subarray(0, 2 ** 22), iconv().decode);
  const text = tidyText(used === 'utf-8' ? bytes.toString('utf8') : iconv().decode(bytes, used));

  if (looksBinary(text)) {
    if (isRecordingName(name))
      throw new InputError(`${name} is a recording, not a ${kind}.\nCheck the order of the files.`);
    throw new InputError(
      encoding
        ? `${name} is not ${encoding} text.\nLeave the encoding out to have it detected.`
        : `${name} is not a text file.\nName the ${kind} itself, or export it as plain text.`,
    );
  }
  if (!known) {
    onWarning?.(
      `${name} is not UTF-8, and was read as ${used}. If letters look wrong, save it as UTF-8 or name its encoding.`,
    );
  }
  const damage = used === 'utf-8' && isUtf8(bytes) ? -1 : text.indexOf('\ufffd');
  if (damage >= 0) {
    const line = text.slice(0, damage).split('\n').length;
    onWarning?.(`${name}, line ${line}: some bytes are not ${used}, and were replaced by \ufffd.`);
  }
  return text;
}

/** Drops byte-order marks (joined files have several) and end-of-file padding, and makes line ends `\n`. */
export function tidyText(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text
    .slice(0, end)
    .replaceAll('\ufeff', '')
    .replace(/\r\r?\n|\r/g, '\n');
}

function unicodeEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  return marked ?? wideEncoding(bytes) ?? (isUtf8(bytes) || isDamagedUtf8(bytes) ? 'utf-8' : undefined);
}

/** With no mark, UTF-16 and UTF-32 show in where the zero bytes of digits and line ends fall. */
function wideEncoding(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [a = 0, b = 0, c = 0, d = 0] = [0, 1, 2, 3].map(
    (place) => sample.filter((byte, index) => index % 4 === place && byte === 0).length / (sample.length / 4),
  );
  if (c > 0.9 && d > 0.9 && a < 0.2) return 'utf-32le';
  if (a > 0.9 && b > 0.9 && d < 0.2) return 'utf-32be';
  if (b + d > 0.3 && a + c < (b + d) / 5) return 'utf-16le';
  if (a + c > 0.3 && b + d < (a + c) / 5) return 'utf-16be';
  return undefined;
}

/** A code page seldom forms valid UTF-8 by chance, so a few bad bytes among many good ones are damage. */
function isDamagedUtf8(bytes: Buffer): boolean {
  let balance = 0;
  for (const letter of bytes.toString('utf8', 0, 2 ** 20)) {
    if (letter === '\ufffd') balance -= 4;
    else if (letter > '\x7f') balance++;
  }
  return balance > 0;
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  // A file that was saved again in a code page often still claims to be Unicode.
  if (!declared || /utf|ascii/i.test(declared) || !iconv().encodingExists(declared)) return undefined;
  return /^iso-8859-1$/i.test(declared) ? 'windows-1252' : declared;
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = [...sample].filter((letter) => letter < ' ' && !'\t\n\v\f'.includes(letter));
  return controls.length > 2 + sample.length / 100;
}
