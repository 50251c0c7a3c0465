import { formatClock } from '../../clock.ts';
import type { ReadContext } from '../../reading/draft.ts';
import { timecodeReader } from '../../reading/timecode-reader.ts';
import { fromTeamsPanel } from './from-teams-panel.ts';
import { markChapters } from './mark-chapters.ts';
import { parseLine, type TextLine } from './parse-line.ts';
import { withoutSpokenStamps } from './without-spoken-stamps.ts';
import { withoutToolNotes } from './without-tool-notes.ts';

export type PlacedLine = TextLine & { place: number };

/** How Zoom heads each turn of saved captions. The stamp is the time of day. */
const ZOOM_HEADING = /^\[[^[\]]+\] \d\d:\d\d:\d\d$/;
const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** The lines of a text that hold a stamp, a name or speech. */
export function readTextLines(text: string, context: ReadContext): PlacedLine[] {
  const raw = text
    .replace(/^---\n[^]{0,4000}?\n---\n/, (frontMatter) => frontMatter.replace(/.+/g, ''))
    .split('\n')
    .map((line) => line.trim());
  const timecode = timecodeReader(text, context);
  const lines = withoutToolNotes(withoutSpokenStamps(fromTeamsPanel(raw)))
    .map((line, index) => ({ ...parseLine(line, timecode), place: index + 1 }))
    .filter((line) => line.startMs !== undefined || !/^[-=*_ ]*$/.test(line.text));
  const read = markChapters(withOddNames(lines));
  const first = read.find(({ startMs }) => startMs !== undefined);
  const isTimeOfDay = first && ZOOM_HEADING.test(raw[first.place - 1]!) && first.startMs! >= HOUR_MS;
  return isTimeOfDay ? fromFirstStamp(read, first.startMs!, context) : read;
}

/** People join meetings as "iPhone" or "j.doe". Where turns are headed by a name and a time, so are theirs. */
function withOddNames(lines: PlacedLine[]): PlacedLine[] {
  const named = lines.filter(({ speaker, text }) => speaker !== undefined && !text).length;
  const odd = lines.flatMap(({ ifHeading }) => ifHeading?.speaker ?? []);
  const stamps = lines.filter(({ startMs }) => startMs !== undefined).length;
  const headsTurns = named > stamps / 2 || (stamps === 0 && new Set(odd).size < odd.length);
  if (!headsTurns) return lines;
  let heading: PlacedLine | undefined;
  return lines.map((line, index) => {
    // Speech that ends in a time, such as "see you at 10:30", comes right under its heading.
    const isSpeech = heading && heading === lines[index - 1];
    const isOdd =
      line.ifHeading &&
      !isSpeech &&
      (!heading || (line.ifHeading.startMs! - (heading?.startMs ?? 0) + DAY_MS) % DAY_MS < HOUR_MS);
    if (isOdd) Object.assign(line, line.ifHeading);
    if (line.speaker !== undefined && !line.text) heading = line;
    return line;
  });
}

function fromFirstStamp(lines: PlacedLine[], firstMs: number, context: ReadContext): PlacedLine[] {
  context.warn(
    `its stamps are times of day, so the first, ${formatClock(firstMs, { decimals: 0 })}, was taken as 0:00. ` +
      'If the recording starts at another moment, run "reelwright subs sync" on it first.',
  );
  return lines.map((line) => {
    if (line.startMs === undefined) return line;
    const ms = line.startMs - firstMs;
    return { ...line, startMs: ms < -DAY_MS / 2 ? ms + DAY_MS : Math.max(0, ms) };
  });
}
