import { createRequire } from 'node:module';
import type * as CsvParse from 'csv-parse/sync';
import type { ReadContext } from '../../reading/draft.ts';

export type Row = { cells: string[]; line: () => number };

/** The rows that have something in them. Without a context, a quote that never closes is not reported. */
export function rowsOf(text: string, delimiter: string, context?: ReadContext): Row[] {
  const { parse }: typeof CsvParse = createRequire(import.meta.url)('csv-parse/sync');
  // Whisper's TSV quotes nothing, so a quote there that does not close with its cell is text.
  const bare = delimiter === '\t' && /\t"(?![^"]*(?:""[^"]*){0,99}"(?:\t|$))/m.test(text);
  const options: CsvParse.Options = {
    delimiter,
    quote: bare ? false : '"',
    record_delimiter: '\n',
    ltrim: delimiter !== '\t',
    skip_empty_lines: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_records_with_error: true,
  };
  let isUnclosed = false;
  const records = parse(text, { ...options, on_skip: () => void (isUnclosed = true) });

  // Asking for line numbers doubles the parser's time, so that waits until a message needs one.
  const lastLines: number[] = [];
  const lastLineOf = (index: number): number => {
    if (lastLines.length === 0)
      parse(text, { ...options, on_record: (_, { lines }) => void lastLines.push(lines) });
    return lastLines[index] ?? 0;
  };
  if (isUnclosed) {
    const line = (): number => lastLineOf(records.length - 1) + 1;
    context?.broken(line, 'a quote opens in this row and never closes', 'The rest of the file was left out.');
  }
  return records
    .map((cells, index) => ({ cells, line: () => lastLineOf(index) - cells.join().split('\n').length + 1 }))
    .filter(({ cells }) => cells.some((cell) => cell.trim()));
}
