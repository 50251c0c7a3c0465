import type { TextLine } from './parse-line.ts';

const NUMBERED = /^(?:chapter|cap[ií]tulo|chapitre|kapitel|capitolo|hoofdstuk|rozdział|глава) \d+ ?: \S/iu;
/** Opens with no small letter, names no speaker, and does not end as a sentence or a clause does. */
const TITLE = /^(?!\p{Ll})(?!.*: ).{0,99}[^.,;…。、，]$/u;
/** With no title above the first stamp to give them away, titles must be this rare among the stamps. */
const RARE = 0.1;

/**
 * Marks the titles of chapters as headings. A video site's transcript has one line of speech for each stamp, so
 * a second line there is the title of the chapter that the next stamp opens.
 */
export function markChapters<Line extends TextLine>(lines: Line[]): Line[] {
  const stamps = lines.flatMap(({ startMs }, index) => (startMs === undefined ? [] : index));
  const extras = stamps.slice(1).map((next, at) => {
    const spoken = lines.slice(stamps[at], next).filter(({ text }) => text);
    return spoken.slice(1).filter(({ text }) => !NUMBERED.test(text));
  });
  const titles = new Set(extras.flat());
  const opening = lines[(stamps[0] ?? 0) - 1];
  const isPanel =
    lines.every(({ speaker, endMs }) => speaker === undefined && endMs === undefined) &&
    extras.every((extra) => extra.length <= 1 && extra.every(({ text }) => TITLE.test(text))) &&
    titles.size <= stamps.length * (opening && TITLE.test(opening.text) ? 0.5 : RARE) &&
    // A name above each stamp comes back, and a title does not.
    new Set([...titles].map(({ text }) => text)).size === titles.size;
  return lines.map((line, index) => {
    const opensChapter = line.startMs === undefined && lines[index + 1]?.startMs !== undefined;
    const isTitle = NUMBERED.test(line.text) || (isPanel && (titles.has(line) || line === opening));
    return opensChapter && isTitle ? { ...line, isHeading: true } : line;
  });
}
