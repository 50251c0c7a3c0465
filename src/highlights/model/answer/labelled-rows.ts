import type { Row } from './answer.ts';
import { fieldOf } from './field-names.ts';
import { SPAN } from './to-pick.ts';
import { unquote } from './unquote.ts';

const QUOTE = `["“”„'‘’]`;
/** A key of JSON that has been damaged: curled or single quotes, lost commas, wrapped lines, a missing end. */
const QUOTED_KEY = new RegExp(String.raw`(?<!\\)${QUOTE}([a-z][\w -]{0,30})${QUOTE}\s{0,9}[:：]`, 'gi');
/** A label in a list or in YAML: at the start of a line or after a separator, perhaps with a bullet and emphasis. */
const LABEL =
  /(?<=^|[{,;|(·]|[-–—] )[-*•_ \t]{0,20}([a-z][a-z _-]{0,24}(?:\([^()\n]{1,20}\))?)[*_]{0,2} ?[:：](?:\*\*|__)?/gim;
/** "### A title", "2. …", "**Clip 2**", or a line that opens with a range. */
const ITEM = new RegExp(
  String.raw`^(?= {0,3}(?:#{1,6} |[*_]{0,2}(?:\d{1,3}[.)][ *]|(?:clip|pick) #?\d))|[-*• ]{0,4}(?:${SPAN.source.replace(/\((?!\?)/g, '(?:')}))`,
  'im',
);

/** The rows of JSON that does not parse. It is read by its keys, so its punctuation hardly matters. */
export const damagedJsonRows = (text: string): Row[] =>
  text.split(/\}[\s,]{0,200}\{/).flatMap((block) => rowsOf(valuesAfter(QUOTED_KEY, block)));

/** The rows of a list, whose items have labelled values, a heading with the range and title, or both. */
export const listRows = (text: string): Row[] =>
  text.split(ITEM).flatMap((item) => {
    const line = item.replace(/^[#*_ ]{0,12}(?:(?:clip|pick) #?\d+|\d{1,3}[.)](?!\d))?[-–—:.*_ ]{0,9}/i, '');
    const values = valuesAfter(LABEL, line);
    const [first = [], ...others] = rowsOf(values);
    const heading = line.slice(0, values[0]?.at).split('\n')[0]!.slice(0, 500);
    return [[...(ITEM.exec(item)?.index === 0 ? headingRow(heading) : []), ...first], ...others];
  });

function headingRow(heading: string): Row {
  const span = SPAN.exec(heading)?.[0];
  const [before = '', after = ''] = span ? heading.split(span) : [heading];
  const title = [before.replace(/\b(?:sentences?|lines?)[: ]*$/i, ''), after]
    .map((text) => unquote(text.replace(/^[-–—:,.|*)\] ]+|[-–—:,|*([ ]+$/g, '')))
    .find((text) => /[\p{L}\d]/u.test(text) && !/^\(?~?\d+ ?s(?:ec(?:onds)?)?$/.test(text));
  return [...(span ? [['sentences', span]] : []), ...(title ? [['title', title]] : [])] as Row;
}

type Labelled = { label: string; value?: string; at: number };

function valuesAfter(pattern: RegExp, text: string): Labelled[] {
  const labels = [...text.matchAll(pattern)].filter(
    ({ 1: label, index }) => pattern === QUOTED_KEY || (fieldOf(label!) && !isInText(text, index)),
  );
  return labels.map(({ 0: whole, 1: label, index }, at) => ({
    label: label!,
    value: readValue(text.slice(index + whole.length, labels[at + 1]?.index)),
    at: index,
  }));
}

/** Whether a quotation is open at this point of a line, so that what looks like a label is part of a value. */
function isInText(text: string, index: number): boolean {
  const line = text
    .slice(Math.max(0, index - 500), index)
    .split('\n')
    .at(-1)!;
  return (line.match(/(?<!\\)["“”]/g)?.length ?? 0) % 2 === 1;
}

/** The value at the start of a text that runs on to the next label. Undefined if it was cut off. */
function readValue(rest: string): string | undefined {
  const text = rest.trimStart().slice(0, 5000);
  if (text.startsWith('[') && !/^\[\d/.test(text))
    return /^\[([^\]]*)\]/.exec(text)?.[1]?.replace(/\s+/g, ' ');
  if (new RegExp(`^${QUOTE}`).test(text)) {
    const quoted = new RegExp(
      String.raw`^.((?:\\.|[^\\])*?)${QUOTE}(?=[ ,;|)]{0,9}(?:$|\n|//)|\s*[}\]])`,
      's',
    ).exec(text);
    if (quoted) return unescape(quoted[1]!.replace(/\s*\n\s*/g, ' '));
    if (!new RegExp(`.${QUOTE}`).test(text)) return undefined;
  }
  // A value goes on over indented lines, and YAML gives a list as bullets under its label.
  const lines = /^[ \t]*\n/.test(rest) ? /^.*(?:\n[ \t]*[-*•] .*)*/ : /^.*(?:\n[ \t]+[^-*•#\s{}\]].*)*/;
  const value = lines
    .exec(text)![0]
    .replace(/\n\s*[-*•] /g, ', ')
    .replace(/^[-•] |^[>|]-?\n/, '');
  return unquote(value.replace(/\s+/g, ' ').replace(/[-–—,;|·{}( ]{1,20}$/, ''));
}

const unescape = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code?: string, letter?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : letter === 'n' ? '\n' : letter!,
  );

/** A field that comes again starts the next row. */
function rowsOf(values: Labelled[]): Row[] {
  const rows: Row[] = [];
  let seen = new Set<string>();
  for (const { label, value } of values) {
    if (value === undefined) continue;
    const field = `${fieldOf(label) ?? label}${fieldOf(label) === 'hook' && /^[\d./ ]+$/.test(value) ? ' mark' : ''}`;
    if (rows.length === 0 || seen.has(field)) {
      rows.push([]);
      seen = new Set();
    }
    seen.add(field);
    rows.at(-1)!.push([label, value === 'null' ? '' : value]);
  }
  return rows;
}
