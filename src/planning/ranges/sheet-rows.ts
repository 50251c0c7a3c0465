import { decodeText } from '../../files/decode-text.ts';
import { isZip } from '../../files/read-zip-entry.ts';
import { rowsOf, type Row } from '../../transcript/formats/table/rows-of.ts';
import type { ReadContext } from '../../transcript/reading/draft.ts';
import { edlRows, isEdl } from './edl-rows.ts';
import { findRangeColumns, type RangeColumns } from './find-range-columns.ts';
import { xlsxRows } from './xlsx-rows.ts';

/** Decimal commas can make any table look like a comma one, so commas are tried last. */
const DELIMITERS = ['\t', ';', '|', ','];
const HEAD_LENGTH = 16_384;

/** The rows and columns of a workbook, a list of markers or a text table. */
export function sheetRows(
  bytes: Uint8Array,
  context: ReadContext,
  onWarning?: (message: string) => void,
): { rows: Row[]; columns: RangeColumns } {
  const rows = isZip(bytes)
    ? xlsxRows(bytes, context)
    : textRows(decodeText(bytes, { name: context.name, kind: 'list of ranges', onWarning }), context);
  const columns = findRangeColumns(rows.map(({ cells }) => cells));
  if (columns) return { rows, columns };
  return context.fail(
    'it has no columns of start and end times',
    'Head them "start" and "end", and add "title", "hook" or "template" if you want.',
  );
}

function textRows(text: string, context: ReadContext): Row[] {
  if (isEdl(text)) return edlRows(text);
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  const fitting = DELIMITERS.flatMap((delimiter) => {
    const columns = findRangeColumns(rowsOf(head, delimiter).map(({ cells }) => cells));
    return columns ? [{ delimiter, hasHeader: columns.header !== undefined }] : [];
  });
  const best = fitting.find(({ hasHeader }) => hasHeader) ?? fitting[0];
  if (best) return rowsOf(text, best.delimiter, context);
  // A typed list, such as "1:23-1:58 The pendulum".
  return text.split('\n').flatMap((line, index) => {
    const [, times, title = ''] =
      /^\s*(\d[\d:.,]*\s*[-–—]\s*\d[\d:.,]*)\s+(?:[-–—:]\s+)?(.*)/.exec(line) ?? [];
    return line.trim() ? [{ cells: [times ?? line, title], line: () => index + 1 }] : [];
  });
}
