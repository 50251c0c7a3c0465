import type { JobOptions } from '../job.ts';
import { ffmpeg } from '../media/ffmpeg.ts';
import { ProcessError } from '../media/run-process.ts';
import { encoderSetUp, videoEncoderArgs, type Encoder, type Encoding, type Quality } from './encoding.ts';
import { ENCODERS } from '../options/groups/render.ts';

/** An encoder that ffmpeg lists may have no device or driver behind it, so each is tried on a few frames. */
export async function chooseEncoder(
  wanted: Encoder | 'auto',
  quality: Quality,
  { signal, onWarning }: JobOptions,
): Promise<Encoding> {
  const hardware = ENCODERS.filter(
    (encoder) => encoder !== 'x264' && (wanted === 'auto' || wanted === encoder),
  );
  for (const encoder of hardware) {
    const fault = await trialFault({ quality, encoder }, signal);
    if (fault === undefined) return { quality, encoder };
    if (wanted !== 'auto')
      onWarning?.(`The ${encoder} encoder does not work here (${fault}), so x264 is used.`);
  }
  return { quality, encoder: 'x264' };
}

async function trialFault(encoding: Encoding, signal?: AbortSignal): Promise<string | undefined> {
  const { args, filters } = encoderSetUp(encoding);
  const input = [
    '-f',
    'lavfi',
    '-i',
    'color=s=1080x1920:r=30:d=0.2',
    '-vf',
    ['format=yuv420p', ...filters].join(),
  ];
  const output = [...videoEncoderArgs(encoding, { numerator: 30, denominator: 1 }), '-f', 'null', '-'];
  try {
    await ffmpeg([...args, ...input, ...output], { signal });
    return undefined;
  } catch (error) {
    if (!(error instanceof ProcessError)) throw error;
    return error.stderr
      .trim()
      .split('\n')[0]!
      .replace(/^\[.*?\] |\.$/g, '');
  }
}
