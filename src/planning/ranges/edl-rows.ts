import type { Row } from '../../transcript/formats/table/rows-of.ts';

const TIMECODE = String.raw`\d\d[:;]\d\d[:;]\d\d[:;]\d\d`;
const EVENT = new RegExp(String.raw`^\d{3,6} .{0,80}?(${TIMECODE}) +${TIMECODE} +(${TIMECODE}) +${TIMECODE}`);
const MARKER = /\|M:(.{0,1000}?)\|D:(\d+)/;

export const isEdl = (text: string): boolean => text.includes('|M:') && MARKER.test(text.slice(0, 16_384));

/** The markers that DaVinci Resolve exports as an EDL, as a table. Each is an event, then its name and its frames. */
export function edlRows(text: string): Row[] {
  const dropsFrames = /^FCM: *DROP/m.test(text);
  const rows: Row[] = [{ cells: ['record in', 'duration', 'title'], line: () => 1 }];
  let start: string | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    start = EVENT.exec(line.trim())?.[2] ?? start;
    const [, name, frames] = MARKER.exec(line) ?? [];
    if (!start || !frames) continue;
    const time = dropsFrames ? start.replace(/:(\d\d)$/, ';$1') : start;
    // Resolve gives a marker with no duration one frame.
    rows.push({ cells: [time, frames === '1' ? '0' : `${frames}f`, name!], line: () => index + 1 });
  }
  return rows;
}
