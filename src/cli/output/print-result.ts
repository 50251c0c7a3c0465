import path from 'node:path';
import type { RenderResult } from '../../render/render-result.ts';
import { wordAsFlags } from './word-as-flags.ts';

/** Prints a table of the clips, or one JSON object, and sets the exit status if any work failed. */
export function printResult(result: RenderResult & { plan?: string }, { json }: { json?: boolean }): void {
  const reported = new Set(result.failures.map(({ id, message }) => `${id} failed: ${message}`));
  for (const line of reported) console.error(wordAsFlags(line));
  if (reported.size > 0) process.exitCode = 1;
  console.log(json ? JSON.stringify(result, null, 2) : describe(result));
}

function describe({ clips, failures, contactSheet, plan }: RenderResult & { plan?: string }): string {
  const rows = clips.map(({ id, durationMs, score, files, title }) => [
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
    // A transcript's control characters must not reach the terminal.
    title?.replace(/\p{Cc}/gu, ' ') ?? '',
  ]);
  const first = clips.flatMap(({ files }) => files)[0];
  const places = [
    ['Clips:', first && path.dirname(first.path)],
    ['Plan:', plan],
    ['Contact sheet:', contactSheet],
  ].filter((row): row is string[] => Boolean(row[1]));
  return [table([['Clip', 'Length', 'Score', 'Files', 'Title'], ...rows], 1), table(places, 0)]
    .filter(Boolean)
    .join('\n\n');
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
