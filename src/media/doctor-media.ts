import { messageOf, SetupError } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import type { Finding } from './doctor.ts';
import { findExecutables } from './find-executables.ts';
import { inspectFfmpeg } from './inspect-ffmpeg.ts';
import { installCommand } from './install-command.ts';
import { locateFfmpeg } from './locate-ffmpeg.ts';
import { obtainTool } from './obtain-tool.ts';
import { runProcess } from './run-process.ts';

const TRIAL_ENCODE =
  '-nostdin -v error -filter_complex color=s=64x64:d=0.1,split,overlay;sine=d=0.1 -c:v libx264 -c:a aac -f null -';
const HDR_FILTERS = ['zscale', 'tonemap'];
/** A character of each kind that captions take from the system's fonts, as fontconfig names it. */
const SAMPLE_CHARACTERS = { 'Chinese and Japanese': '8a9e', Korean: 'd55c', Arabic: '0639', emoji: '1f3ac' };

/** Encodes a few frames, since what is remembered about a build says nothing of its libraries today. */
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
  const missing = HDR_FILTERS.filter((name) => !filters.has(name));
  if (missing.length === 0) return { status: 'ok', detail: `ffmpeg has ${HDR_FILTERS.join(' and ')}` };
  return {
    status: 'warning',
    detail: `ffmpeg has no ${missing.join(' or ')}, which only HDR recordings need.`,
    fix: 'Set REELWRIGHT_FFMPEG to an ffmpeg that was built with libzimg.',
  };
}

/** macOS and Windows come with fonts for every script; a Linux server often has none. */
export async function checkFonts(): Promise<Finding | undefined> {
  const [fcList] = process.platform === 'linux' ? findExecutables(['fc-list']) : [];
  if (!fcList) return undefined;
  const missing: string[] = [];
  for (const [kind, character] of Object.entries(SAMPLE_CHARACTERS)) {
    const fonts = await runProcess(fcList, [`:charset=${character}`, 'family']).catch(() => undefined);
    if (!fonts?.stdout.length) missing.push(kind);
  }
  if (missing.length === 0) {
    return { status: 'ok', detail: `the system has fonts for ${Object.keys(SAMPLE_CHARACTERS).join(', ')}` };
  }
  return {
    status: 'warning',
    detail: `The system has no font for ${missing.join(', ')}, which only captions with such text need.`,
    fix: 'Install the Noto fonts (on Debian and Ubuntu: fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji).',
  };
}
