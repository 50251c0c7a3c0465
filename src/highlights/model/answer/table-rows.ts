import { parse } from 'csv-parse/sync';
import type { Row } from './answer.ts';
import { fieldOf } from './field-names.ts';
import { unquote } from './unquote.ts';

/** Markdown, a table that was copied from the page, and a spreadsheet's two kinds of CSV. */
const SEPARATORS = ['|', '\t', ',', ';'];

/** The rows of every table whose heading names two of our fields. */
export function tableRows(text: string): Row[] {
  const rows: Row[] = [];
  let table: { separator: string; labels: string[] } | undefined;
  for (const line of text.split('\n')) {
    const heading = SEPARATORS.map((separator) => ({ separator, labels: cellsOf(line, separator) })).find(
      ({ labels }) => {
        const known = labels.filter((label) => !/[\d:]/.test(label) && fieldOf(label)).length;
        return known >= 2 && known >= labels.length / 2;
      },
    );
    if (heading) table = heading;
    else if (table && /[\p{L}\d]/u.test(line)) {
      const cells = cellsOf(line, table.separator);
      const { labels } = table;
      if (cells.length > 1) rows.push(cells.map((cell, at) => [labels[at] ?? '', cell]));
    }
  }
  return rows;
}

function cellsOf(line: string, delimiter: string): string[] {
  if (!line.includes(delimiter)) return [];
  if (delimiter === '\t') return line.split('\t').map(unquote);
  if (delimiter === '|') {
    const cells = line
      .trim()
      .replace(/^\||\|$/g, '')
      .split(/(?<!\\)\|/);
    return cells.map((cell) => unquote(cell.replaceAll('\\|', '|').replace(/<br ?\/?>/g, '\n')));
  }
  try {
    return parse(line, { delimiter, relax_quotes: true, trim: true })[0] ?? [];
  } catch {
    return [];
  }
}
