import { messageOf, SetupError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import type { Finding } from './finding.ts';
import { inspectFfmpeg } from './inspect-ffmpeg.ts';
import { installCommand } from './install-command.ts';
import { locateFfmpeg } from './locate-ffmpeg.ts';
import { obtainTool } from './obtain-tool.ts';
import { runProcess } from '../run-process.ts';

const TRIAL_ENCODE =
  '-nostdin -v error -filter_complex color=s=64x64:d=0.1,split,overlay;sine=d=0.1 -c:v libx264 -c:a aac -f null -';

/** Encodes a few frames, since a cached inspection cannot show that the build's shared libraries still load. */
export async function checkFfmpeg({ signal }: JobOptions): Promise<Finding> {
  const { ffmpeg, ffprobe } = await obtainTool('ffmpeg', locateFfmpeg, []);
  try {
    await runProcess(ffmpeg, TRIAL_ENCODE.split(' '), { signal });
    await runProcess(ffprobe, ['-version'], { signal });
  } catch (error) {
    throw new SetupError(`${ffmpeg} is there, but ${messageOf(error)}\n${installCommand('ffmpeg')}`);
  }
  const { version } = await inspectFfmpeg(ffmpeg);
  return { status: 'ok', detail: `${version} encodes H.264 and AAC (${ffmpeg}, ${ffprobe})` };
}

export async function checkHdr(): Promise<Finding | undefined> {
  const tools = await locateFfmpeg().catch(() => undefined);
  if (!tools?.found) return undefined;
  const { filters } = await inspectFfmpeg(tools.found.ffmpeg);
  if (filters.has('zscale') && filters.has('tonemap'))
    return { status: 'ok', detail: 'ffmpeg has zscale and tonemap' };
  if (filters.has('lut3d'))
    return { status: 'ok', detail: 'ffmpeg has no zscale, so a LUT does the tone mapping' };
  return {
    status: 'warning',
    detail: 'ffmpeg has neither zscale nor lut3d, which only HDR recordings need.',
    fix: 'Set REELWRIGHT_FFMPEG to a full build of ffmpeg.',
  };
}
