import { createRequire } from 'node:module';
import type * as HtmlParser from 'htmlparser2';
import { MAX_NESTING } from '../../files/parse-json.ts';
import type { Place, ReadContext } from './draft.ts';
import { lineFinder } from './read-context.ts';

/** Names have no namespace prefix: real files use old namespaces, or never declare theirs. */
export type XmlElement = {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (XmlElement | string)[];
  place: Place;
};

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The name of the first element, after any declaration, comments and doctype. */
export const xmlRootName = (head: string): string | undefined =>
  head.startsWith('<')
    ? /<(?:[\w-]+:)?([a-z][\w-]*)/i.exec(head.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1]?.toLowerCase()
    : undefined;

/** A forgiving parse that never expands an entity of the file's own, and opens nothing that it points at. */
export function parseXml(text: string, context: ReadContext): XmlElement {
  const { Parser }: typeof HtmlParser = createRequire(import.meta.url)('htmlparser2');
  const placeAt = lineFinder(text);
  const entity = text.indexOf('<!ENTITY');
  if (entity >= 0) {
    context.fail(
      'it declares XML entities, which are not expanded',
      'Replace each with its text, and remove the declarations.',
      placeAt(entity),
    );
  }
  const document: XmlElement = { name: '', attributes: {}, children: [], place: 1 };
  const open = [document];
  const parser = new Parser(
    {
      onopentag(name, given) {
        const place = placeAt(parser.startIndex);
        if (open.length > MAX_NESTING)
          context.fail(
            `the XML nests more than ${MAX_NESTING} levels deep`,
            'Check that its tags are closed.',
            place,
          );
        const attributes = Object.fromEntries(
          Object.entries(given).map(([key, value]) => [localName(key), value]),
        );
        const element = { name: localName(name).toLowerCase(), attributes, children: [], place };
        open.at(-1)?.children.push(element);
        open.push(element);
      },
      onclosetag: () => open.pop(),
      ontext(piece) {
        const { children } = open.at(-1) ?? document;
        // An entity splits the text around it into several events.
        const last = children.at(-1);
        if (typeof last === 'string') children[children.length - 1] = last + piece;
        else children.push(piece);
      },
    },
    { xmlMode: true },
  );
  parser.write(text);
  if (open.length > 1)
    context.broken(
      placeAt(text.trimEnd().length),
      'the file ends before its tags are closed',
      'What is there was read.',
    );
  parser.end();
  return document.children.find((child) => typeof child !== 'string') ?? document;
}

export function descendants(element: XmlElement, name: string): XmlElement[] {
  return element.children.flatMap((child) =>
    typeof child === 'string' ? [] : child.name === name ? [child] : descendants(child, name),
  );
}

export const textIn = (node: XmlElement | string): string =>
  typeof node === 'string' ? node : node.name === 'br' ? '\n' : node.children.map(textIn).join('');
