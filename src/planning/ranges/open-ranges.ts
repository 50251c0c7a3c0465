import { blame, InputError } from '../../errors.ts';
import { ownRate, timecodeTag } from '../../export/describe-assets.ts';
import type { JobOptions } from '../../job.ts';
import type { PlanSettings } from '../../options/plan-options.ts';
import type { ClipStyle } from '../../style/apply-style.ts';
import { loadStyle } from '../../style/load-style.ts';
import { exactFps } from '../../transcript/clock.ts';
import type { Recording } from '../open-recording.ts';
import { readRanges, rowsFor } from './read-ranges.ts';
import { timeRanges, type TimedRow } from './time-ranges.ts';

/** A clip that a sheet asks for. It has a style if its row names a template. */
export type AskedClip = TimedRow & { style?: ClipStyle };

/** The clips that `options.ranges` asks of a recording, in the order of their rows. */
export async function openRanges(
  { media, name }: Recording,
  { select, source, style }: Pick<PlanSettings, 'select' | 'source' | 'style'>,
  job: JobOptions,
): Promise<AskedClip[] | undefined> {
  if (select.ranges === undefined) return undefined;
  const sheet = await readRanges(select.ranges, job);
  const rows = rowsFor(sheet, name, media.file);
  if (rows.length === 0)
    throw new InputError(
      `${sheet.file} has no row for ${name}.\nCheck the names in its column of recordings.`,
      {
        code: 'nothing_found',
      },
    );
  const rate = source.fps
    ? { numerator: Math.round(exactFps(source.fps) * 1001), denominator: 1001 }
    : media.video && ownRate(media.video);
  const clock = { name, durationMs: media.durationMs, rate: rate ?? undefined };
  const timed = timeRanges({ ...sheet, rows }, { ...clock, timecode: await timecodeTag(media, job) }, job);

  const styles = new Map<string | undefined, ClipStyle>();
  for (const { template, line } of timed)
    if (template && !styles.has(template))
      styles.set(
        template,
        await blame(`${sheet.file}, line ${line()}`, () => loadStyle({ ...style, template })),
      );
  return timed.map((row) => ({ ...row, style: styles.get(row.template) }));
}
