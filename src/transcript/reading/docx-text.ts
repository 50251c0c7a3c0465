import { isZip, readZipEntry } from '../../files/read-zip-entry.ts';
import type { ReadContext } from './draft.ts';
import { descendants, parseXml, textIn, type XmlElement } from './parse-xml.ts';

/** Word takes about 1 kB a turn, so this holds days of talk. */
const MAX_XML_BYTES = 32 * 2 ** 20;
/** Tracked deletions, pictures with their text boxes, reading aids, and settings such as tab stops. */
const UNSEEN = new Set(['del', 'movefrom', 'drawing', 'pict', 'alternatecontent', 'rt', 'ppr', 'rpr']);
const CHARACTERS = new Map(Object.entries({ br: '\n', cr: '\n', tab: '\t', nobreakhyphen: '-' }));

/** The body of a Word document as text: a line for each paragraph or table row. Undefined for any other file. */
export function docxText(bytes: Uint8Array, context: ReadContext): string | undefined {
  if (!isZip(bytes)) return undefined;
  let xml: Buffer | undefined;
  try {
    xml = readZipEntry(bytes, /^word\/document\d*\.xml$/, MAX_XML_BYTES);
  } catch {
    context.fail(
      `it is a damaged document or archive, or unpacks to more than the limit of ${MAX_XML_BYTES / 2 ** 20} MB`,
      'Export it again, or save it as plain text.',
    );
  }
  return xml && linesOf(parseXml(xml.toString(), context)).join('\n');
}

function linesOf(node: XmlElement | string): string[] {
  if (typeof node === 'string' || UNSEEN.has(node.name)) return [];
  if (node.name === 'tr') {
    const cells = descendants(node, 'tc').map((cell) => linesOf(cell).join(' ').replace(/\s+/g, ' '));
    return [cells.join('\t')];
  }
  if (node.name !== 'p') return node.children.flatMap(linesOf);
  const text = runsOf(node);
  const style = descendants(node, 'pstyle')[0]?.attributes.val ?? '';
  // Word's own styles have ids in the author's language, less the letters beyond ASCII.
  const isHeading = /^(?:heading|title|subtitle|berschrift|titre|titolo|ttulo|kop)\d?$/i.test(style);
  return [isHeading && text.trim() ? `# ${text.trim()}` : text];
}

function runsOf(node: XmlElement | string): string {
  if (typeof node === 'string' || UNSEEN.has(node.name)) return '';
  if (node.name === 't') return textIn(node);
  return CHARACTERS.get(node.name) ?? node.children.map(runsOf).join('');
}
