import { joinResults, type BatchResult, type RecordingResult } from '../../jobs/batch/batch-result.ts';
import { describe, printable, printFailures, printResult } from './print-result.ts';

/** Prints a table for each recording that was worked on and a count of them all, or one JSON object. */
export function printBatch(result: BatchResult, { json }: { json?: boolean }): void {
  const { recordings, clips, failures, index } = result;
  if (!recordings) return printResult(result, { json });
  printFailures(
    failures.map(({ recording, id, aspect, message }) => ({
      id: aspect ? `${recording}: ${id}` : id,
      message,
    })),
  );
  if (json) return console.log(JSON.stringify(result, null, 2));

  const tables = recordings.flatMap(({ name, status, ...files }) => {
    const isOwn = ({ recording }: { recording: string }): boolean => recording === name;
    if (status === 'skipped' || !clips.some(isOwn)) return [];
    return `${printable(name)}\n${describe({ ...files, clips: clips.filter(isOwn), failures: failures.filter(isOwn) })}`;
  });
  const summary = Object.entries({
    done: 'Done',
    skipped: 'Skipped, as done before',
    failed: 'Failed',
  }).flatMap(([status, label]) => {
    const names = recordings.filter((each) => each.status === status).map(({ name }) => printable(name));
    return names.length > 0 ? `${label}: ${names.join(', ')}` : [];
  });
  console.log([...tables, [...summary, ...(index ? [`Index: ${index.csv}`] : [])].join('\n')].join('\n\n'));
}

/** With --watch, each recording is printed as it ends, and --json gives it one line. */
export function printWatched(recording: RecordingResult, { json }: { json?: boolean }): void {
  const result = joinResults([recording]);
  if (!json) return printBatch(result, {});
  printFailures(result.failures);
  console.log(JSON.stringify(result));
}
