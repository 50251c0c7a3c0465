import { InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { readRanges, rowsFor } from '../../planning/ranges/read-ranges.ts';
import type { Entry } from './entry.ts';
import { showSource } from './list-entries.ts';

/** The recordings that a sheet of ranges has rows for. A row for no recording at all is reported. */
export async function withRows(entries: Entry[], file: string, job: JobOptions): Promise<Entry[]> {
  // Its other warnings come with each recording.
  const sheet = await readRanges(file, {});
  const rows = entries.map(({ media }) => rowsFor(sheet, showSource(media)));
  const wanted = entries.filter((entry, at) => entry.error || rows[at]!.length > 0);
  const how = 'Check the names in its column of recordings.';
  if (wanted.length === 0)
    throw new InputError(`${file} has no row for any of the recordings.\n${how}`, { code: 'nothing_found' });
  const used = new Set(rows.flat());
  const strangers = new Set(sheet.rows.filter((row) => !used.has(row)).map(({ recording }) => recording));
  if (strangers.size > 0)
    job.onWarning?.(
      `${file} has rows for ${[...strangers].join(', ')}, which this run does not have.\n${how}`,
    );
  return wanted;
}
