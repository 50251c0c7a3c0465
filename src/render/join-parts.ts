import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { toFps, type FrameRate } from '../clip/time/frame-rate.ts';
import { writeWhole } from '../files/write-whole.ts';
import { ffmpeg, ffprobe, fileArg } from '../media/ffmpeg.ts';
import type { VideoPart } from './clip-job.ts';
import { videoEncoderArgs, type Encoding } from './encoding.ts';

type Options = {
  parts: VideoPart[];
  sound: string;
  rate: FrameRate;
  encoding: Encoding;
  workDir: string;
  signal: AbortSignal;
};

/**
 * Copies the parts and the sound into the finished file, with its index at the front. An MP4 has one set of H.264
 * headers, and only x264 can be told to give each part the same: parts whose headers differ are encoded again.
 */
export async function joinParts(
  file: string,
  { parts, sound, rate, encoding, workDir, signal }: Options,
): Promise<void> {
  const entries = parts.map(
    (part) =>
      `file ${path.relative(workDir, part.file).replaceAll(path.sep, '/')}\nduration ${(part.frames / toFps(rate)).toFixed(6)}\n`,
  );
  await writeFile(path.join(workDir, 'parts.txt'), entries.join(''));
  const canCopy = (encoding.encoder ?? 'x264') === 'x264' || (await shareHeaders(parts, signal));
  // Converting puts each part's headers into its stream, where the decoder finds them.
  const inputs = [
    '-f',
    'concat',
    '-auto_convert',
    canCopy ? '0' : '1',
    '-i',
    'parts.txt',
    '-i',
    fileArg(sound),
  ];
  const picture = canCopy
    ? ['-c:v', 'copy']
    : ['-vf', 'setpts=PTS-STARTPTS', ...videoEncoderArgs({ quality: encoding.quality }, rate)];
  // A whole number of ticks for each frame, and fine enough for editors.
  const timescale = rate.numerator * Math.ceil(10_000 / rate.numerator);
  const mp4 = ['-video_track_timescale', String(timescale), '-movflags', '+faststart', '-f', 'mp4'];
  const args = [...inputs, '-map', '0:v', '-map', '1:a', ...picture, '-c:a', 'copy', ...mp4];
  await writeWhole(file, (temporary) => ffmpeg([...args, fileArg(temporary)], { signal, cwd: workDir }));
}

async function shareHeaders(parts: VideoPart[], signal: AbortSignal): Promise<boolean> {
  if (parts.length === 1) return true;
  const hash = ['-show_data_hash', 'md5', '-show_entries', 'stream=extradata_hash', '-of', 'csv'];
  const hashes = new Set<string>();
  for (const { file } of parts)
    hashes.add(String((await ffprobe([...hash, fileArg(file)], { signal })).stdout));
  return hashes.size === 1;
}
