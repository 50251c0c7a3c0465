import { decodeXML } from 'entities';

/** The text of every element of this name. S3's answers are flat enough for that. */
export const xmlValues = (xml: string, name: string): string[] =>
  [...xml.matchAll(new RegExp(`<${name}>([^<]*)</${name}>`, 'g'))].map(([, text]) => decodeXML(text!));
