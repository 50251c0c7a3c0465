import path from 'node:path';
import { validate } from '../clip/validate.ts';
import { InputError } from '../errors.ts';
import { checkInputFile } from '../files/check-input-file.ts';
import type { JobOptions } from '../job.ts';
import { fileArg } from '../media/ffmpeg.ts';
import { measureLoudness } from '../media/measure-loudness.ts';
import { probeMedia } from '../media/probe-media.ts';
import { DEFAULT_LOUDNESS } from '../render/audio/master-sound.ts';
import { checkOptionsSchema, type CheckOptions } from './check-options.ts';
import { contentProblems, loudnessProblems } from './content-problems.ts';
import { formatProblems } from './format-problems.ts';
import { errorIf, type CheckProblem } from './problem.ts';
import { readFormat } from './read-format.ts';
import { scanContent } from './scan-content.ts';

/** What could not be measured is left out. `loudness` is in LUFS, and `truePeak` in dBTP. */
type Measures = Partial<Record<'width' | 'height' | 'fps' | 'durationMs' | 'loudness' | 'truePeak', number>>;

export type CheckedFile = Measures & {
  /** Absolute. */
  path: string;
  /** It has no errors, though it may have warnings. */
  ok: boolean;
  problems: CheckProblem[];
};

export type CheckReport = { ok: boolean; files: CheckedFile[] };

/**
 * Checks finished clips against the output format and a platform's limits, and looks for black or frozen picture
 * and silence. A file that is missing or empty is an error; one that is damaged is reported like any other fault.
 *
 * @example
 * const { ok, files } = await checkFiles(['out/01-intro.9x16.mp4'], { platform: 'reels' });
 */
export async function checkFiles(
  given: string | string[],
  { signal, onProgress, ...rest }: CheckOptions & JobOptions = {},
): Promise<CheckReport> {
  const options = validate(checkOptionsSchema, rest);
  const names = [given].flat();
  for (const name of names) await checkInputFile(name, 'clip');

  const files: CheckedFile[] = [];
  for (const name of names) {
    onProgress?.({ task: 'Checking', progress: files.length / names.length });
    const { measures, found } = await examine(name, options, signal);
    const problems = found.map((problem) =>
      options.allow?.includes(problem.rule) ? { ...problem, severity: 'warning' as const } : problem,
    );
    const ok = problems.every(({ severity }) => severity !== 'error');
    files.push({ path: path.resolve(name), ok, ...measures, problems });
  }
  onProgress?.({ task: 'Checking', progress: 1 });
  return { ok: files.every(({ ok }) => ok), files };
}

async function examine(
  file: string,
  options: CheckOptions,
  signal?: AbortSignal,
): Promise<{ measures: Measures; found: CheckProblem[] }> {
  const media = await probeMedia(file, { signal }).catch((error: unknown) => {
    if (error instanceof InputError) return error;
    throw error;
  });
  if (media instanceof InputError) {
    return {
      measures: {},
      found: errorIf(true, 'readable', media.message.split('\n')[0]!.replace(/\.$/, '')),
    };
  }

  const { video, audio, durationMs } = media;
  const { loudness: target = DEFAULT_LOUDNESS } = options;
  const [format, content] = await Promise.all([
    readFormat(media, signal),
    scanContent(media, target, signal),
  ]);
  const level =
    audio[0] && !content.damage
      ? await measureLoudness(['-i', fileArg(file), '-map', `0:${audio[0].streamIndex}`], {
          peak: 'true',
          signal,
        })
      : undefined;
  return {
    measures: {
      ...(video && { width: video.width, height: video.height, fps: Number(video.sourceFps.toFixed(3)) }),
      durationMs,
      ...(level && Number.isFinite(level.integrated) && { loudness: level.integrated, truePeak: level.peak }),
    },
    found: [
      ...formatProblems(media, format, options),
      ...(level ? loudnessProblems(level, target) : []),
      ...contentProblems(content, durationMs),
    ],
  };
}
