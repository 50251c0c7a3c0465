import { TIMECODE } from '../../reading/timecode-reader.ts';
import { looseTime, unitOfName } from '../../reading/loose-times.ts';

export type Columns = {
  start: number;
  end?: number;
  duration?: number;
  /** -1 if the header has none. */
  text: number;
  speaker?: number;
  /** Milliseconds for a bare number, where the header says. */
  msPerUnit?: number;
  /** Rows before the data: a header, and any title above it. */
  skip: number;
  width: number;
};

const UNIT = '(?:time|timecode|timestamp|tc|offset)?(?:in)?(?:ms|milliseconds|s|secs?|seconds)?$';
const HEADINGS = {
  start: new RegExp(
    `^(?:start|begin|in|from|onset|tmin|xmin|time|timecode|timestamp|tcin|debut|inicio|anfang|beginn)${UNIT}`,
  ),
  end: new RegExp(`^(?:end|out|to|stop|finish|offset|tmax|xmax|tcout|fin|ende)${UNIT}`),
  duration: new RegExp(`^(?:duration|dur|length)${UNIT}`),
  text: /^(?:text|word|words|caption|subtitle|transcript|transcription|content|dialog|dialogue|sentence|utterance|body|label|texte|texto)(?:text)?$/,
  speaker: /^(?:speaker|name|actor|character|who|voice|sprecher)(?:name|id|label)?$/,
};
const TITLE_ROWS = 10;

export const isTime = (cell: string): boolean => Boolean(looseTime(cell)) || TIMECODE.test(cell.trim());

/** Finds the columns by a header row or, failing that, by what the first rows hold. */
export function findColumns(rows: string[][]): Columns | undefined {
  for (const [index, row] of rows.slice(0, TITLE_ROWS).entries()) {
    const names = row.map((cell) =>
      cell
        .normalize('NFD')
        .toLowerCase()
        .replace(/[^a-z]/g, ''),
    );
    const [start, end, duration, text, speaker] = Object.values(HEADINGS).map((pattern) => {
      const at = names.findIndex((name) => pattern.test(name));
      return at < 0 ? undefined : at;
    });
    if (start === undefined || (text ?? end) === undefined) continue;
    const others = [...row.keys()].filter((column) => ![start, end, duration, speaker].includes(column));
    const wordiest = text ?? byWordiness(rows.slice(index + 1, 200), others)[0] ?? -1;
    return {
      start,
      end,
      duration,
      text: wordiest,
      speaker,
      msPerUnit: unitOfName(row[start]!),
      skip: index + 1,
      width: row.length,
    };
  }
  return guessColumns(rows.slice(0, 200));
}

const distinct = (rows: string[][], column: number): number => new Set(rows.map((row) => row[column])).size;

/** The columns that hold letters, with the longest and most varied first. */
function byWordiness(rows: string[][], columns: number[]): number[] {
  const letters = (column: number): number =>
    rows.reduce((sum, row) => sum + (row[column]?.match(/\p{L}/gu)?.length ?? 0), 0);
  return columns
    .map((column) => ({ column, score: letters(column) * distinct(rows, column) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ column }) => column);
}

function guessColumns(rows: string[][]): Columns | undefined {
  const skip = rows.findIndex((row) => row.length > 1 && row.some(isTime));
  const data = rows.slice(skip);
  const width = data[0]?.length ?? 0;
  if (skip < 0 || skip > TITLE_ROWS || width > 50) return undefined;
  const most = (test: (row: string[], index: number) => boolean): boolean =>
    data.filter(test).length >= data.length * 0.8;
  const all = [...Array(width).keys()];
  const numeric = all.filter((column) => most((row) => isTime(row[column] ?? '')));
  const counts = (column: number): boolean =>
    most((row, index) => Number(row[column]) === Number(data[0]![column]) + index);
  const times = numeric.length > 2 && counts(numeric[0]!) ? numeric.slice(1) : numeric;
  const [start, end] = times;

  const [text, ...others] = byWordiness(
    data,
    all.filter((column) => !numeric.includes(column)),
  );
  if (start === undefined || text === undefined) return undefined;
  // One column of bare numbers is as likely a list as a time, and numbers that fall are not starts.
  const value = (row: string[] | undefined, column: number): number => looseTime(row?.[column])?.value ?? 0;
  if (end === undefined && !most((row) => row[start]?.includes(':') ?? false)) return undefined;
  if (!most((row, index) => value(row, start) >= value(data[index - 1], start))) return undefined;
  const lasts = end !== undefined && !most((row) => value(row, end) >= value(row, start));
  const speaker = others.find((column) => distinct(data, column) <= data.length / 2);
  return { start, ...(lasts ? { duration: end } : { end }), text, speaker, skip, width };
}
