import { readZipEntry } from '../../files/read-zip-entry.ts';
import { formatClock } from '../../transcript/clock.ts';
import type { Row } from '../../transcript/formats/table/rows-of.ts';
import type { ReadContext } from '../../transcript/reading/draft.ts';
import { descendants, parseXml, textIn, type XmlElement } from '../../transcript/reading/parse-xml.ts';

const MAX_XML_BYTES = 8 * 2 ** 20;
const MOST_COLUMNS = 256;
const DAY_MS = 86_400_000;
/** The built-in number formats that show a time of day or a duration. */
const TIME_FORMATS = ['18', '19', '20', '21', '45', '46', '47'];
const HOW = 'Save it as an Excel workbook (.xlsx) or as CSV.';

/** The first sheet of an Excel workbook, with each time as a clock shows it. Formulas give their saved results. */
export function xlsxRows(bytes: Uint8Array, context: ReadContext): Row[] {
  const elements = (path: string, name: string): XmlElement[] => {
    let xml: Buffer | undefined;
    try {
      xml = readZipEntry(bytes, new RegExp(`^xl/${path.replace(/\W/g, '\\$&')}$`), MAX_XML_BYTES);
    } catch {
      context.fail(`it is damaged, or unpacks to more than ${MAX_XML_BYTES / 2 ** 20} MB`, HOW);
    }
    return xml ? descendants(parseXml(xml.toString(), context), name) : [];
  };
  const first = elements('workbook.xml', 'sheet').find(
    ({ attributes }) => !/hidden/i.test(attributes.state ?? ''),
  );
  const target = elements('_rels/workbook.xml.rels', 'relationship').find(
    ({ attributes }) => attributes.Id === first?.attributes.id,
  )?.attributes.Target;
  if (!target) return context.fail('it is an archive with no worksheet in it', HOW);

  const strings = elements('sharedStrings.xml', 'si').map(shownText);
  const ownTimes = elements('styles.xml', 'numfmt')
    .filter(({ attributes }) => /[hm]\]?:[ms]/i.test(attributes.formatCode ?? ''))
    .map(({ attributes }) => attributes.numFmtId);
  const timeFormats = new Set([...TIME_FORMATS, ...ownTimes]);
  const isTimeStyle = elements('styles.xml', 'cellxfs')
    .flatMap((styles) => descendants(styles, 'xf'))
    .map(({ attributes }) => timeFormats.has(attributes.numFmtId));

  const textOf = (cell: XmlElement): string => {
    const { t: type = 'n', s: style = '0' } = cell.attributes;
    const value = descendants(cell, 'v').map(textIn).join('');
    if (type === 's') return strings[Number(value)] ?? '';
    if (type === 'inlineStr') return shownText(cell);
    if (type !== 'n' || !value || !isTimeStyle[Number(style)]) return value;
    return formatClock(Number(value) * DAY_MS).replace(/\.000$/, '');
  };
  return elements(target.replace(/^\/?xl\//, ''), 'row').flatMap((row, index) => {
    const cells: string[] = [];
    for (const cell of descendants(row, 'c')) {
      const column = columnOf(cell.attributes.r) ?? cells.length;
      if (column < MOST_COLUMNS) cells[column] = textOf(cell);
    }
    const line = (): number => Number(row.attributes.r ?? index + 1);
    return cells.some((cell) => cell.trim())
      ? [{ cells: Array.from(cells, (cell) => cell ?? ''), line }]
      : [];
  });
}

/** Without the reading aids that Japanese text carries. */
const shownText = (node: XmlElement | string): string =>
  typeof node === 'string' || node.name === 'rph'
    ? ''
    : node.name === 't'
      ? textIn(node)
      : node.children.map(shownText).join('');

/** 0 for "A7". */
function columnOf(reference = ''): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}
