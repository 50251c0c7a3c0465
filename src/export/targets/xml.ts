import { escapeAttribute } from '../../transcript/writing/escape-markup.ts';

type Value = string | number | undefined;
type Content = Element | false | undefined | Content[];
export type Element = {
  name: string;
  attributes: Record<string, Value>;
  content: Element[] | string | number;
};

/** An attribute that is undefined is left out, and so is a child that is false or undefined. */
export const element = (
  name: string,
  attributes: Element['attributes'],
  ...children: Content[]
): Element => ({
  name,
  attributes,
  content: flatten(children),
});

export const textElement = (name: string, text: string | number, attributes = {}): Element => ({
  name,
  attributes,
  content: text,
});

/** `{ width: 2 }` as `<width>2</width>`, in the order given. */
export const fields = (values: Record<string, Value>): Element[] =>
  Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : textElement(name, value)));

export const formatXml = (root: Element): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE ${root.name}>\n${format(root, '')}`;

/** Six decimals are far below a pixel, and never come out with an exponent. */
export const decimal = (value: number): number => Math.round(value * 1e6) / 1e6;

const flatten = (content: Content): Element[] =>
  Array.isArray(content) ? content.flatMap(flatten) : content ? [content] : [];

/** XML has no way to write most control characters. */
const escape = (value: string | number): string =>
  typeof value === 'number'
    ? String(decimal(value))
    : escapeAttribute(value.replace(/[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]/gu, ' '));

function format({ name, attributes, content }: Element, indent: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value)}"`,
  );
  const open = `${indent}<${name}${pairs.join('')}`;
  if (!Array.isArray(content)) return `${open}>${escape(content)}</${name}>\n`;
  if (content.length === 0) return `${open}/>\n`;
  // White space beside the styled runs of FCPXML's <text> would be part of the text.
  if (name === 'text')
    return `${open}>${content.map((run) => format(run, '').trimEnd()).join('')}</${name}>\n`;
  return `${open}>\n${content.map((child) => format(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
}
