import { mainDirection, type Direction } from '../../src/transcript/paging/text-direction.ts';

/** A plan's text without control characters, which would be drawn as boxes, and the direction that it runs in. */
export function plainText(given: string): { text: string; dir: Direction } {
  const text = given.replace(/(?!\n)\p{Cc}/gu, ' ').trim();
  return { text, dir: mainDirection(text.split(/\s+/)) };
}
