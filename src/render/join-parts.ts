import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { toFps, type FrameRate } from '../clip/time/frame-rate.ts';
import { writeWhole } from '../files/write-whole.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import type { VideoPart } from './clip-job.ts';

type Options = { parts: VideoPart[]; sound: string; rate: FrameRate; workDir: string; signal: AbortSignal };

/** Copies the parts and the sound into the finished file, with its index at the front. Nothing is encoded again. */
export async function joinParts(
  file: string,
  { parts, sound, rate, workDir, signal }: Options,
): Promise<void> {
  const list = path.join(workDir, 'parts.txt');
  const entries = parts.map(
    (part) =>
      `file ${path.relative(workDir, part.file).replaceAll(path.sep, '/')}\nduration ${(part.frames / toFps(rate)).toFixed(6)}\n`,
  );
  await writeFile(list, entries.join(''));
  // A whole number of ticks for each frame, and fine enough for editors.
  const timescale = rate.numerator * Math.ceil(10_000 / rate.numerator);
  await writeWhole(file, (temporary) =>
    ffmpeg(
      [
        ...[
          '-f',
          'concat',
          '-auto_convert',
          '0',
          '-i',
          'parts.txt',
          '-i',
          fileArg(sound),
          '-map',
          '0:v',
          '-map',
          '1:a',
          '-c',
          'copy',
        ],
        ...[
          '-video_track_timescale',
          String(timescale),
          '-movflags',
          '+faststart',
          '-f',
          'mp4',
          fileArg(temporary),
        ],
      ],
      { signal, cwd: workDir },
    ),
  );
}
