import { InputError } from '../../../errors.ts';
import { pad } from '../../clock.ts';
import type { Cue, Transcript } from '../../transcript.ts';
import { cueRuns } from '../../writing/cue-runs.ts';
import { fitCharset, fitGrid } from '../../writing/fit-charset.ts';
import { labelSpeakers } from '../../writing/label-speakers.ts';
import type { WriteOptions } from '../../writing/write-options.ts';
import {
  BLOCK_BYTES,
  BYTES,
  codeTable,
  HEADER_BYTES,
  LANGUAGES,
  TABLE_COUNT,
  TEXT_OFFSET,
} from './stl-tables.ts';

const COLUMNS = 42;
const SCREEN_ROWS = 23;
const TEXT_BYTES = BLOCK_BYTES - TEXT_OFFSET;
const CENTRED = 2;

type Encode = (letter: string) => number[] | undefined;

/** Writes open subtitles, in the code table that holds most of the text. */
export function writeStl(
  { cues, language, format, header: own }: Transcript,
  options: WriteOptions,
): Uint8Array {
  const { fps = format === 'stl' && own === '30' ? 30 : 25 } = options;
  if (fps !== 25 && fps !== 30)
    throw new InputError(`EBU STL has 25 or 30 frames a second, not ${fps}.\nChoose one of those.`);
  const letters = [...new Set(cues.map(({ text }) => text).join(''))];
  const encoders = Array.from({ length: TABLE_COUNT }, (_, table) => encoderOf(table));
  const held = encoders.map(
    (encode) => letters.filter((letter) => /\p{L}/u.test(letter) && encode(letter)).length,
  );
  const table = held.indexOf(Math.max(...held));
  const encode = encoders[table]!;
  const fitted = fitGrid(
    fitCharset(labelSpeakers(cues, options), 'EBU STL', (letter) => Boolean(encode(letter)), options),
    { columns: COLUMNS, rows: 4 },
  );
  if (fitted.length > 0xffff || fitted.some(({ endMs }) => endMs >= 86_399_980)) {
    throw new InputError('EBU STL holds at most 65,535 subtitles and 24 hours.\nSplit the file first.');
  }

  const blocks = fitted.flatMap((cue, index) => blocksOf(cue, index + 1, fps, encode));
  const header = Buffer.alloc(HEADER_BYTES, ' ');
  const code =
    [language, language?.split('-')[0]]
      .map((wanted) => [...LANGUAGES].find(([, tag]) => tag === wanted)?.[0])
      .find(Boolean) ?? 0;
  const today = new Date().toISOString().slice(2, 10).replaceAll('-', '');
  const firstCue = timecode(fitted[0]?.startMs ?? 0, fps)
    .map((part) => pad(part))
    .join('');
  header.write(`850STL${fps}.010${pad(table)}${code.toString(16).toUpperCase().padStart(2, '0')}`);
  // Dates, revision, counts of blocks, subtitles and groups, the grid, the programme's start, the first cue, and disk 1 of 1.
  header.write(
    `${today}${today}00${pad(blocks.length, 5)}${pad(fitted.length, 5)}001${COLUMNS}${SCREEN_ROWS}100000000${firstCue}11`,
    224,
  );
  return Buffer.concat([header, ...blocks]);
}

function encoderOf(table: number): Encode {
  const letters = codeTable(table);
  const byteOf = (letter: string): number => letters.indexOf(letter);
  return (letter) => {
    // 0x24 is the currency sign in the Latin table, though files use it for the dollar too.
    if (table === 0 && letter === '$') return [0xa4];
    if (byteOf(letter) >= 0 && !(table === 0 && /\p{M}/u.test(letter))) return [byteOf(letter)];
    const bytes = [...letter.normalize('NFD')].reverse().map(byteOf);
    return table === 0 && bytes.length === 2 && !bytes.includes(-1) ? bytes : undefined;
  };
}

function timecode(ms: number, fps: number): number[] {
  const frames = Math.round((ms * fps) / 1000);
  const seconds = Math.floor(frames / fps);
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60, frames % fps];
}

function blocksOf(cue: Cue, number: number, fps: number, encode: Encode): Buffer[] {
  const text = cueRuns(cue).flatMap(({ text: run, styles }) => {
    const bytes = [...run].flatMap((letter) => (letter === '\n' ? [BYTES.newLine] : (encode(letter) ?? [])));
    const underlined = styles.includes('u') ? [BYTES.underlineOn, ...bytes, BYTES.underlineOff] : bytes;
    return styles.includes('i') ? [BYTES.italicsOn, ...underlined, BYTES.italicsOff] : underlined;
  });
  // The last block must end with an unused byte.
  const count = Math.floor(text.length / TEXT_BYTES) + 1;
  const row = cue.top ? 1 : SCREEN_ROWS - cue.text.split('\n').length * 2 + 1;
  return Array.from({ length: count }, (_, index) => {
    const block = Buffer.alloc(BLOCK_BYTES, BYTES.unused);
    const extension = index === count - 1 ? BYTES.lastBlock : index;
    block.set([
      0,
      number & 0xff,
      number >> 8,
      extension,
      0,
      ...timecode(cue.startMs, fps),
      ...timecode(cue.endMs, fps),
      row,
      CENTRED,
      0,
    ]);
    block.set(text.slice(index * TEXT_BYTES, (index + 1) * TEXT_BYTES), TEXT_OFFSET);
    return block;
  });
}
