import { joinLines } from '../../cues/wrap-lines.ts';
import type { ReadContext, Reading } from '../../reading/draft.ts';
import { looseTime, type LooseTime } from '../../reading/loose-times.ts';
import { quote } from '../../reading/read-context.ts';
import { readEntries, type Entry } from '../../reading/read-entries.ts';
import { timecodeReader, type TimecodeReader } from '../../reading/timecode-reader.ts';
import { defuseMarkup } from '../../writing/escape-markup.ts';
import { FORMULA, tableCell } from '../../writing/table-cell.ts';
import type { TextFormat } from '../format.ts';
import { findColumns, type Columns } from './find-columns.ts';
import { rowsOf, type Row } from './rows-of.ts';

/** Drop-frame timecode without quotes, whose semicolons cannot also part the cells. */
const BARE_TIMECODE = /(?:^|,)\d\d;\d\d;\d\d;\d\d,/m;

export const csv = table(['csv'], [',', ';', '|']);
export const tsv = table(['tsv'], ['\t']);

function table(extensions: string[], delimiters: [string, ...string[]]): TextFormat {
  const layoutOf = (head: string): { delimiter: string; columns: Columns } | undefined => {
    // Decimal commas can make a semicolon table look like a comma one, so the commas are tried last.
    const used = delimiters.filter(
      (each) => head.includes(each) && !(each === ';' && BARE_TIMECODE.test(head)),
    );
    for (const delimiter of used.toReversed()) {
      const columns = findColumns(rowsOf(head, delimiter).map(({ cells }) => cells));
      if (columns) return { delimiter, columns };
    }
    return undefined;
  };
  return {
    extensions,
    detect: (head) => layoutOf(head) !== undefined,
    read(text, context) {
      const { delimiter, columns } = layoutOf(text.trimStart().slice(0, 16_384))!;
      return readRows(rowsOf(text, delimiter, context), columns, delimiter, {
        ...context,
        timecode: timecodeReader(text, context),
      });
    },

    write({ cues, words }, { wordTimes }) {
      const [delimiter] = delimiters;
      const items = wordTimes ? words : cues;
      const named = items.some(({ speaker }) => speaker !== undefined);
      const cell = (text: string): string => tableCell(text, delimiter);
      const rows = items.map(({ startMs, endMs, speaker = '', text }) => {
        const plain = defuseMarkup(text.trim());
        const times = [startMs, endMs].map((ms) => (ms / 1000).toFixed(3));
        return [
          ...times,
          ...(named ? [cell(speaker)] : []),
          cell(delimiter === '\t' ? joinLines(plain) : plain),
        ];
      });
      const header = ['start', 'end', ...(named ? ['speaker'] : []), 'text'];
      return [header, ...rows].map((row) => `${row.join(delimiter)}\n`).join('');
    },
  };
}

function readRows(
  rows: Row[],
  columns: Columns,
  delimiter: string,
  context: ReadContext & { timecode: TimecodeReader },
): Reading {
  if (columns.text < 0) context.fail('the table has no column of text', 'Add one with the heading "text".');
  const header = rows[columns.skip - 1]?.cells.join();
  const data = rows.slice(columns.skip).filter(({ cells }) => cells.join() !== header);
  if (isTotal(data, columns)) context.warn(`the sums on line ${data.pop()!.line()} were left out.`);
  // Milliseconds with thousands separators, as a spreadsheet shows them, stand out beside ones too small to have any.
  const times = data.flatMap(({ cells }) => [cells[columns.start] ?? '', cells[columns.end ?? -1] ?? '']);
  const grouped =
    times.some((time) => /^\d+([,.])\d{3}\1\d{3}$/.test(time)) ||
    (times.some((time) => /^\d{3}$/.test(time)) &&
      times.every((time) => /^(?:\d{0,3}|\d{1,2}[,.]\d{3})$/.test(time)) &&
      /^\d{3}$/.test(times[0] === '0' ? times[1]! : times[0]!));
  const msPerUnit = columns.msPerUnit ?? (grouped && times.some((time) => /[,.]/.test(time)) ? 1 : undefined);

  const entries = data.flatMap(({ cells, line: place }): Entry[] => {
    const cell = (column?: number): string => (column === undefined ? '' : (cells[column]?.trim() ?? ''));
    const plain = (text: string): string =>
      text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
    // A last column with unquoted commas in it spills into further cells.
    const spills =
      columns.text === columns.width - 1 && cells.slice(columns.width).some((extra) => extra.trim());
    const text = plain(spills ? cells.slice(columns.text).join(`${delimiter} `).trim() : cell(columns.text));
    const time = (column?: number): LooseTime | undefined => {
      const timecode = context.timecode(cell(column));
      return timecode === undefined ? looseTime(cell(column), msPerUnit) : { value: timecode, msPerUnit: 1 };
    };
    const timeColumns = [columns.start, columns.end, columns.duration];
    const read = timeColumns.map((column) => (cell(column) ? time(column) : undefined));
    const unread = timeColumns.find((column, index) => !read[index] && cell(column));
    if (unread === undefined && cells.length > columns.text) {
      const [start, end, duration] = read;
      return [{ text, start, end, duration, speaker: plain(cell(columns.speaker)) || undefined, place }];
    }
    context.broken(
      place,
      unread === undefined ? 'the row has too few cells' : `${quote(cell(unread))} is not a time`,
      'The row was left out.',
    );
    return [];
  });
  if (entries.length > 0 && !entries.some(({ start }) => start))
    context.fail('its column of start times is empty', 'Export it again with times.');
  return readEntries(entries, context);
}

/** Whether the last row is a spreadsheet's sum of the others. */
function isTotal(rows: Row[], { start, text }: Columns): boolean {
  if (!/^(?:grand )?(?:total|sum)$/i.test(rows.at(-1)?.cells[text]?.trim() ?? '')) return false;
  const [total = 0, ...starts] = rows.map(({ cells }) => looseTime(cells[start])?.value ?? 0).reverse();
  const sum = starts.reduce((a, b) => a + b, 0);
  return starts.length > 1 && Math.abs(total - sum) < 0.01;
}
