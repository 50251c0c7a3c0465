import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { asFileName } from '../../files/notes.ts';
import { readBytes } from '../../files/read-text.ts';
import type { JobOptions } from '../../job.ts';
import { MOST_RANGES } from '../../options/groups/select.ts';
import { templateBeside } from '../../style/preset.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { unitOfName } from '../../transcript/reading/loose-times.ts';
import { createReadContext } from '../../transcript/reading/read-context.ts';
import { FORMULA } from '../../transcript/writing/table-cell.ts';
import { splitRange, type ColumnName } from './find-range-columns.ts';
import { sheetRows } from './sheet-rows.ts';

/** One row of a sheet. Its times stay text until the recording, and so its frame rate and length, is known. */
export type RangeRow = {
  line: () => number;
  start: string;
  end?: string;
  duration?: string;
  title?: string;
  hook?: string;
  template?: string;
  /** The file that it is from, in a sheet for several. */
  recording?: string;
};

export type RangeSheet = {
  file: string;
  rows: RangeRow[];
  /** Milliseconds for a bare number. */
  msPerUnit: { time: number; duration: number };
  /** Its times are those of an editor's timeline, which starts at one hour. */
  isTimeline: boolean;
};

const MAX_BYTES = 4 * 2 ** 20;
const LONGEST_TEXT = 1000;

/** Reads a spreadsheet or an editor's markers, a clip to a row. */
export async function readRanges(file: string, { onWarning }: JobOptions): Promise<RangeSheet> {
  // A row that was passed over would be a clip that is missing, so any damage is an error.
  const base = createReadContext({ name: file, onWarning });
  const context: typeof base = {
    ...base,
    broken: (place, problem) => base.fail(problem, 'Correct it, or export it again.', place),
  };
  const bytes = await readBytes(file, { kind: 'list of ranges', maxBytes: MAX_BYTES });
  const { rows, columns } = sheetRows(bytes, context, onWarning);
  const { header = [] } = columns;
  for (const [column, heading] of header.entries()) {
    const hint = didYouMean(heading.trim(), ['title', 'hook', 'template']);
    if (
      heading.trim().length > 3 &&
      !Object.values({ ...columns, skip: -1 }).includes(column) &&
      /^Did/.test(hint)
    )
      context.warn(`the column "${heading.trim()}" is not used. ${hint}`);
  }

  // Audacity puts a label's frequencies on a row of their own, after a backslash.
  const data = rows
    .slice(columns.skip)
    .filter(
      ({ cells }) => cells.join() !== header.join() && cells[0] !== '\\' && !/^(?:# |```)/.test(cells[0]!),
    );
  if (data.length === 0) context.fail('it has no rows', 'Add one for each clip, with its start and end.');
  if (data.length > MOST_RANGES)
    context.fail(`it has ${data.length} rows, and the limit is ${MOST_RANGES}`, 'Split it.');

  const read = data.map(({ cells, line }): RangeRow => {
    const cell = (name: ColumnName): string | undefined => {
      const text = stripVTControlCharacters(cells[columns[name] ?? -1] ?? '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim();
      if (text.length > LONGEST_TEXT)
        context.fail(`the ${name} has more than ${LONGEST_TEXT} characters`, 'Shorten it.', line);
      return (text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text) || undefined;
    };
    if (columns.header && cells.slice(header.length).some((extra) => extra.trim()))
      context.fail('the row has more cells than the header', 'Put a cell that has a comma in quotes.', line);
    const [start = '', end] =
      columns.range === undefined
        ? [cell('start'), cell('end')]
        : (splitRange(cell('range') ?? '') ?? [cell('range')]);
    const template = cell('template');
    return {
      ...{ line, start, end, duration: cell('duration'), title: cell('title'), hook: cell('hook') },
      template: template && templateBeside(file, template),
      recording: cell('recording'),
    };
  });
  const unitOf = (column = -1): number => unitOfName(header[column]?.trim() ?? '') ?? 1000;
  return {
    file,
    rows: read,
    msPerUnit: { time: unitOf(columns.start ?? columns.range), duration: unitOf(columns.duration) },
    isTimeline: /record/i.test(header[columns.start ?? -1] ?? ''),
  };
}

/** The rows that name this recording, with or without its folder and extension, and those that name none. */
export function rowsFor({ rows }: RangeSheet, ...names: string[]): RangeRow[] {
  const bare = (name: string): string => asFileName(path.win32.basename(name));
  const own = names.flatMap((name) => [bare(name), path.parse(bare(name)).name]);
  return rows.filter(({ recording }) => !recording || own.includes(bare(recording)));
}
