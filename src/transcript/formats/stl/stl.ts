import type { Draft, Run } from '../../reading/draft.ts';
import type { BinaryFormat } from '../format.ts';
import { BLOCK_BYTES, BYTES, codeTable, HEADER_BYTES, LANGUAGES, TEXT_OFFSET } from './stl-tables.ts';
import { writeStl } from './write-stl.ts';

const field = (bytes: Uint8Array, from: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(from, from + length));

export const stl: BinaryFormat = {
  extensions: ['stl', 'ebu-stl'],
  detectBytes: (bytes) => /^STL[1-9]\d\.01$/.test(field(bytes, 3, 8)),

  readBytes(bytes, context) {
    const fps = Number(field(bytes, 6, 2));
    const table = Number(field(bytes, 12, 2)) || 0;
    const letters = codeTable(table);
    const ms = ([hours = 0, minutes = 0, seconds = 0, frames = 0]: Iterable<number>): number =>
      (hours * 3600 + minutes * 60 + seconds + frames / fps) * 1000;

    const drafts: Draft[] = [];
    let text: number[] = [];
    for (let at = HEADER_BYTES; at < bytes.length; at += BLOCK_BYTES) {
      const block = bytes.subarray(at, at + BLOCK_BYTES);
      const place = { subtitle: drafts.length + 1 };
      if (block.length < BLOCK_BYTES) {
        context.broken(place, 'the file ends in the middle of it');
        break;
      }
      const isComment = block[15] === 1;
      if (isComment || block[3] === BYTES.userData) continue;
      text.push(...block.subarray(TEXT_OFFSET).filter((byte) => byte !== BYTES.unused));
      if (block[3] !== BYTES.lastBlock && at + BLOCK_BYTES < bytes.length) continue;
      const runs = runsOf(text, letters, table === 0);
      drafts.push({
        startMs: ms(block.subarray(5, 9)),
        endMs: ms(block.subarray(9, 13)),
        runs,
        top: block[13]! > 0 && block[13]! < 6,
        place,
      });
      text = [];
    }

    // Broadcasters start a programme at 10:00:00:00, after a "subtitle zero" that identifies it.
    const programmeMs = ms((field(bytes, 256, 8).match(/\d\d/g) ?? []).map(Number));
    const shown = drafts.filter(({ startMs }) => startMs >= programmeMs);
    const counted = programmeMs > 0 && shown.length >= drafts.length / 2;
    if (counted && shown.length < drafts.length)
      context.warn(`${drafts.length - shown.length} subtitle(s) before the programme's start were left out.`);
    return {
      drafts: counted
        ? shown.map((draft) => ({
            ...draft,
            startMs: draft.startMs - programmeMs,
            endMs: draft.endMs! - programmeMs,
          }))
        : drafts,
      header: String(fps),
      language: LANGUAGES.get(parseInt(field(bytes, 14, 2), 16)),
    };
  },

  write: writeStl,
};

function runsOf(bytes: number[], letters: string[], accentsFirst: boolean): Run[] {
  const runs: Run[] = [{ text: '', styles: [] }];
  let accent = '';
  for (const byte of bytes) {
    const run = runs.at(-1)!;
    if (byte >= BYTES.italicsOn && byte <= BYTES.underlineOff) {
      const style = byte <= BYTES.italicsOff ? 'i' : 'u';
      const others = run.styles!.filter((each) => each !== style);
      runs.push({ text: '', styles: byte % 2 === 0 ? [...others, style] : others });
    } else if (accentsFirst && byte > 0xc0 && byte <= 0xcf) accent = letters[byte]!;
    else {
      // A teletext control code, such as a colour, takes up a space.
      run.text += byte === BYTES.newLine ? '\n' : byte < 0x20 ? ' ' : letters[byte] + accent;
      accent = '';
    }
  }
  return runs;
}
