import { isTime } from '../../transcript/formats/table/find-columns.ts';

export type ColumnName = keyof typeof HEADINGS;

export type RangeColumns = Partial<Record<ColumnName, number>> & {
  header?: string[];
  /** Rows before the data: the header, and any title above it. */
  skip: number;
};

const UNIT = '(?:time|timecode|timestamp|tc|point|at)?(?:in)?(?:ms|milliseconds|s|secs?|seconds|h*m+ss?)?$';
const timed = (...names: string[]): RegExp[] =>
  names.map((name) => new RegExp(`^(?:clip)?(?:${name})${UNIT}`));

/** The headings of each column, best first. */
const HEADINGS = {
  start: timed('start|begin|in|from|tcin|recordin|debut|inicio|anfang|beginn', 'sourcein'),
  end: timed('end|out|to|stop|finish|tcout|recordout|fin|ende', 'sourceout'),
  duration: timed('duration|dur|length|recordduration|dauer|duree|duracion'),
  range: timed('range|times|time|timerange|timestamps'),
  title: [
    /^(?:clip)?(?:title|titel|titre|titulo)$/,
    /^(?:clip|marker)?(?:name|label)$/,
    /^(?:notes?|comments?|description)$/,
  ],
  hook: [/^hook(?:text|line)?$/],
  template: [/^(?:caption)?(?:template|preset)$/],
  recording: [/^(?:recording|media|file|filename)$/],
};
const TITLE_ROWS = 10;

/** The two sides of "1:23-1:58". */
export function splitRange(cell: string): [string, string] | undefined {
  const sides = cell.split(/-->|[-–—]|\bto\b/).map((side) => side.trim());
  return sides.length === 2 && sides.every(isTime) ? [sides[0]!, sides[1]!] : undefined;
}

/** Finds the columns by a header. Without one they are start, end, title, hook and template, as in Audacity's labels. */
export function findRangeColumns(rows: string[][]): RangeColumns | undefined {
  for (const [index, header] of rows.slice(0, TITLE_ROWS).entries()) {
    const names = header.map((cell) =>
      cell
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[^a-z]/g, ''),
    );
    const columns: RangeColumns = { header, skip: index + 1 };
    for (const [name, patterns] of Object.entries(HEADINGS)) {
      const places = patterns.map((pattern) => names.findIndex((each) => pattern.test(each)));
      columns[name as ColumnName] = places.find((place) => place >= 0);
    }
    const { start, end, duration, range } = columns;
    if (start !== undefined && (end ?? duration) !== undefined) return { ...columns, range: undefined };
    if (range !== undefined && splitRange(rows[index + 1]?.[range] ?? '')) return columns;
  }
  const [first = '', second = ''] = rows[0] ?? [];
  if (splitRange(first)) return { range: 0, title: 1, hook: 2, template: 3, skip: 0 };
  if (isTime(first) && isTime(second)) return { start: 0, end: 1, title: 2, hook: 3, template: 4, skip: 0 };
  return undefined;
}
