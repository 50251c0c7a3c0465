import { toFps } from '../../clip/time/frame-rate.ts';
import { frameToMs } from '../../clip/time/timeline.ts';
import { formatClock } from '../../transcript/clock.ts';
import { tableCell } from '../../transcript/writing/table-cell.ts';
import type { MarkedRecording } from '../list-passages.ts';
import { formatTimecode } from '../timecode.ts';
import { oneLine } from './one-line.ts';

const table = (rows: string[][], delimiter: string): string =>
  rows.map((row) => `${row.map((cell) => tableCell(oneLine(cell), delimiter)).join(delimiter)}\r\n`).join('');

/** Audition's marker files are named .csv, but have tabs. Times count from the start of the file. */
export function writeAuditionMarkers({ asset, passages }: MarkedRecording): string {
  const clock = (frames: number): string =>
    formatClock(frameToMs(frames, toFps(asset.timecode.rate)), { hourDigits: 1 }).replace(/^0:0?/, '');
  const rows = passages.map(({ title, from, to, text }) => [
    title,
    clock(from),
    clock(to - from),
    'decimal',
    'Cue',
    text,
  ]);
  return `\ufeff${table([['Name', 'Start', 'Duration', 'Time Format', 'Type', 'Description'], ...rows], '\t')}`;
}

/** Times are the recording's own timecode. */
export function writeEdiMarkers({ asset: { timecode }, passages }: MarkedRecording): string {
  const at = (frame: number): string => formatTimecode(timecode.frame + frame, timecode);
  const rows = passages.map(({ title, from, to, text }) => [title, at(from), at(to), text]);
  return table([['Name', 'Start', 'End', 'Text'], ...rows], ',');
}
