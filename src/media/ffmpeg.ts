import path from 'node:path';
import { findFfmpeg } from './tools/find-ffmpeg.ts';
import { ProcessError, runProcess, type RunOptions } from './run-process.ts';

/** A path as ffmpeg must be given it, so that a colon is no protocol and a dash no option. */
export const fileArg = (file: string): string => `file:${path.resolve(file)}`;

/** ffmpeg 5 exits with 0 when a disk fills up as it writes the end of a file. */
const WRITE_FAULT = /^Error (writing trailer|closing file)/m;

export async function ffmpeg(args: string[], options?: RunOptions): ReturnType<typeof runProcess> {
  const tools = await findFfmpeg();
  const result = await runProcess(
    tools.ffmpeg,
    ['-hide_banner', '-nostdin', '-nostats', '-v', 'error', '-y', ...args],
    options,
  );
  if (WRITE_FAULT.test(result.stderr)) throw new ProcessError(tools.ffmpeg, 'unfinished file', result.stderr);
  return result;
}

export async function ffprobe(args: string[], options?: RunOptions): ReturnType<typeof runProcess> {
  const tools = await findFfmpeg();
  return runProcess(tools.ffprobe, ['-v', 'error', ...args], options);
}
