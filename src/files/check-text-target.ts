import { open } from 'node:fs/promises';
import { InputError } from '../errors.ts';
import { isRecordingName } from './is-recording-name.ts';

const PLAN_START = /^\W*\{[^[]*"clips"\s*:\s*\[/;

/** Refuses to put subtitles in the place of a recording or a plan. */
export async function checkTextTarget(file: string): Promise<void> {
  if (isRecordingName(file)) {
    throw new InputError(
      `${file} names a recording, and subtitles are a file of their own.\nGive options.out another path. To draw them on a video, use "reelwright caption".`,
      { field: 'options.out' },
    );
  }
  const handle = await open(file).catch(() => null);
  const start = await handle?.read().catch(() => null);
  await handle?.close();
  if (start && PLAN_START.test(start.buffer.toString('utf8', 0, start.bytesRead)))
    throw new InputError(`${file} is a plan, and would be overwritten.\nGive options.out another path.`, {
      code: 'would_overwrite',
      field: 'options.out',
    });
}
