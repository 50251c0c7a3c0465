import path from 'node:path';
import { findFfmpeg } from './find-ffmpeg.ts';
import { runProcess, type RunOptions } from './run-process.ts';

/** A path as ffmpeg must be given it, so that a colon is no protocol and a dash no option. */
export const fileArg = (file: string): string => `file:${path.resolve(file)}`;

export async function ffmpeg(args: string[], options?: RunOptions): ReturnType<typeof runProcess> {
  const tools = await findFfmpeg();
  return runProcess(
    tools.ffmpeg,
    ['-hide_banner', '-nostdin', '-nostats', '-v', 'error', '-y', ...args],
    options,
  );
}

export async function ffprobe(args: string[], options?: RunOptions): ReturnType<typeof runProcess> {
  const tools = await findFfmpeg();
  return runProcess(tools.ffprobe, ['-v', 'error', ...args], options);
}
