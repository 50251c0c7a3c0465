import path from 'node:path';
import type { FoundSpeaker } from '../../clip/describe-speakers.ts';
import type { Doubt } from '../../clip/doubts.ts';
import type { ClipResult, RenderResult } from '../../render/render-result.ts';
import { wordAsFlags } from './word-as-flags.ts';

type Failure = { id: string; aspect?: string; message: string };
type Printed = Omit<RenderResult, 'failures'> & {
  failures: Failure[];
  plan?: string;
  chapters?: string;
  speakers?: FoundSpeaker[];
};

/** The table names this many of a clip's doubts. The plan and the JSON have them all. */
const DOUBTS_SHOWN = 4;

/** A transcript's control characters must not reach the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** Prints a table of the clips, or one JSON object, and sets the exit status if any work failed. */
export function printResult(result: Printed, { json }: { json?: boolean }): void {
  printFailures(result.failures);
  console.log(json ? JSON.stringify(result, null, 2) : describe(result));
}

export function printFailures(failures: Failure[]): void {
  const reported = new Set(failures.map(({ id, message }) => `${id} failed: ${message}`));
  for (const line of reported) console.error(wordAsFlags(line));
  if (reported.size > 0) process.exitCode = 1;
}

export function describe({ clips, failures, contactSheet, plan, chapters, speakers = [] }: Printed): string {
  const rows = clips.map(({ id, durationMs, score, files, doubts, title }) => [
    id,
    `${(durationMs / 1000).toFixed(1)} s`,
    score === null ? '' : String(score),
    [
      ...files.map(
        ({ aspect, cached, engine }) =>
          aspect + (cached ? ' (cached)' : engine === 'remotion' ? ' (remotion)' : ''),
      ),
      ...failures.filter((failure) => failure.id === id).map(({ aspect }) => `${aspect} FAILED`),
    ].join(', '),
    printable([...new Set(doubts.map(({ kind }) => kind))].join(', ')),
    printable(title ?? ''),
  ]);
  const first = clips.flatMap(({ files }) => files)[0];
  const places = [
    ['Clips:', first && path.dirname(first.path)],
    ['Plan:', plan],
    ['Chapters:', chapters],
    ['Contact sheet:', contactSheet],
  ].filter((row): row is string[] => Boolean(row[1]));
  return [
    table([['Clip', 'Length', 'Score', 'Files', 'Doubts', 'Title'], ...rows], 1),
    speakerTable(speakers),
    listDoubts(clips),
    table(places, 0),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Who was found, with a sentence each, so that a person can tell who is who. */
export function speakerTable(speakers: FoundSpeaker[]): string {
  const rows = speakers.map(({ label, name = '', spokenMs, sample, sentence, thumbnail = '' }) =>
    [label, name, `${Math.round(spokenMs / 1000)} s`, thumbnail, when(sample), sentence].map(printable),
  );
  return rows.length > 0 ? table([['Speaker', 'Name', 'Talks', 'Face', 'At', 'Says'], ...rows], 1) : '';
}

function listDoubts(clips: ClipResult[]): string {
  const doubted = clips.filter(({ doubts }) => doubts.length > 0);
  if (doubted.length === 0) return '';
  const rows = doubted.flatMap(({ id, doubts }) => {
    const lines = doubts
      .slice(0, DOUBTS_SHOWN)
      .map((doubt) => [when(doubt), wordAsFlags(printable(doubt.message))]);
    if (doubts.length > DOUBTS_SHOWN)
      lines.push(['', `${doubts.length - DOUBTS_SHOWN} more are in the plan.`]);
    return lines.map((line, index) => [index === 0 ? id : '', ...line]);
  });
  return `Look at ${doubted.length === 1 ? 'this clip' : 'these clips'} before posting:\n${table(rows, 0)}`;
}

/** In the recording's time, as `--range` takes it. */
function when({ startMs, endMs }: Pick<Doubt, 'startMs' | 'endMs'>): string {
  const clock = (seconds: number): string => {
    const full = new Date(seconds * 1000).toISOString().slice(14, 19);
    return seconds < 3600 ? full.replace(/^0/, '') : `${Math.floor(seconds / 3600)}:${full}`;
  };
  const from = startMs === undefined ? '' : clock(Math.floor(startMs / 1000));
  return endMs === undefined ? from : `${from}-${clock(Math.ceil(endMs / 1000))}`;
}

/** Leaves out the columns that have nothing below their heading. */
function table(rows: string[][], headings: number): string {
  const columns = (rows[0] ?? [])
    .map((_, column) => column)
    .filter((column) => rows.slice(headings).some((row) => row[column]));
  const widths = columns.map((column) => Math.max(...rows.map((row) => row[column]!.length)));
  return rows
    .map((row) =>
      columns
        .map((column, index) => row[column]!.padEnd(widths[index]!))
        .join('  ')
        .trimEnd(),
    )
    .join('\n')
    .trim();
}
