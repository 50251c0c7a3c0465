import { pad } from '../../clock.ts';
import type { Cue, Transcript } from '../../transcript.ts';
import { styledLines } from '../../writing/cue-runs.ts';
import { fitCharset, fitGrid } from '../../writing/fit-charset.ts';
import { labelSpeakers } from '../../writing/label-speakers.ts';
import type { WriteOptions } from '../../writing/write-options.ts';
import { BASIC, CODES, COLUMNS, EXTENDED, FRAME_MS, ROW_CODES, SPECIAL } from './cea-608.ts';

const ALL = new Set(BASIC + SPECIAL + EXTENDED.join(''));
/** Later than this, a viewer notices. */
const LATE_FRAMES = 15;

/**
 * Writes pop-on captions. The channel carries one word of two bytes a frame, so each caption is loaded in the
 * frames before it is due, and comes late if they are too few.
 */
export function writeScc({ cues }: Transcript, options: WriteOptions): string {
  // The plain apostrophe is drawn curly, and needs no extended code.
  const plain = labelSpeakers(cues, options).map((cue) => ({ ...cue, text: cue.text.replaceAll('’', "'") }));
  const fitted = fitGrid(
    fitCharset(plain, 'SCC', (letter) => ALL.has(letter), options),
    { columns: COLUMNS, rows: 4 },
  );
  const lines: { frame: number; words: number[] }[] = [];
  let free = 0;
  let erase: number | undefined;
  let late = 0;
  const send = (frame: number, words: number[]): void => {
    if (words.length === 0) return;
    lines.push({ frame: Math.max(free, frame), words });
    free = Math.max(free, frame) + words.length;
  };

  for (const cue of fitted) {
    const due = Math.round(cue.startMs / FRAME_MS);
    const units = loadingUnits(cue);
    const length = units.flat().length;
    if (erase !== undefined && erase + 2 <= due) {
      // What will not fit between the last caption's end and this one's start is loaded before that end.
      const early: number[] = [];
      while (
        units[0] &&
        length - early.length > due - erase - 2 &&
        free + early.length + units[0].length <= erase
      )
        early.push(...units.shift()!);
      send(erase - early.length, early);
      send(erase, twice(CODES.eraseDisplayed));
    }
    send(due - units.flat().length, units.flat());
    if (free > due + LATE_FRAMES) late++;
    send(due, twice(CODES.endOfCaption));
    erase = Math.max(Math.round(cue.endMs / FRAME_MS), free > due + 2 ? free + LATE_FRAMES : 0);
  }
  if (erase !== undefined) send(erase, twice(CODES.eraseDisplayed));
  if (late > 0)
    options.onWarning?.(
      `SCC carries 60 characters a second, so ${late} caption(s) appear over half a second late.`,
    );
  const body = lines.map(
    ({ frame, words }) => `${dropFrameTimecode(frame)}\t${words.map(withParity).join(' ')}\n\n`,
  );
  return `Scenarist_SCC V1.0\n\n${body.join('')}`;
}

const twice = (code: number): number[] => [code, code];

/** The words that load a caption, in groups that must be sent together. */
function loadingUnits(cue: Cue): number[][] {
  const lines = styledLines(cue);
  const rows = lines.flatMap(({ text, styles }, index) => {
    const rowCode = ROW_CODES[cue.top ? index : ROW_CODES.length - lines.length + index]!;
    // The code for italics takes up a column.
    const italic = styles.includes('i');
    const column = Math.max(0, Math.floor((COLUMNS - text.length) / 2) - (italic ? 1 : 0));
    if (italic && text.length === COLUMNS) return [twice(rowCode | 0x0e), ...textUnits(text)];
    const tab = column % 4 > 0 ? [twice(CODES.tabOffset + (column % 4))] : [];
    return [
      twice(rowCode | 0x10 | ((column >> 2) << 1)),
      ...tab,
      ...(italic ? [twice(0x112e)] : []),
      ...textUnits(text),
    ];
  });
  return [twice(CODES.eraseLoaded), twice(CODES.resumeLoading), ...rows];
}

function textUnits(text: string): number[][] {
  const units: number[][] = [];
  const basic = (letter: string): void => {
    const byte = 0x20 + Math.max(0, BASIC.indexOf(letter));
    const last = units.at(-1);
    if (last?.length === 1 && (last[0]! & 0xff) === 0) last[0]! |= byte;
    else units.push([byte << 8]);
  };
  for (const letter of text) {
    const set = EXTENDED.findIndex((letters) => letters.includes(letter));
    if (BASIC.includes(letter)) basic(letter);
    else if (set < 0) units.push(twice(0x1130 + SPECIAL.indexOf(letter)));
    else {
      basic(letter.normalize('NFD').charAt(0));
      units.push(twice(0x1220 + set * 0x100 + EXTENDED[set]!.indexOf(letter)));
    }
  }
  return units;
}

function withParity(word: number): string {
  const odd = (byte: number): string =>
    (byte | (byte.toString(2).replaceAll('0', '').length % 2 ? 0 : 0x80)).toString(16).padStart(2, '0');
  return odd(word >> 8) + odd(word & 0xff);
}

/** Drop-frame labels skip two frames a minute, except every tenth, and so keep up with the clock. */
function dropFrameTimecode(frame: number): string {
  const label =
    frame + 18 * Math.floor(frame / 17_982) + 2 * Math.max(0, Math.floor(((frame % 17_982) - 2) / 1798));
  const seconds = Math.floor(label / 30);
  return `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)};${pad(label % 30)}`;
}
