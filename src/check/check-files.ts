import path from 'node:path';
import { validate } from '../clip/schema/validate.ts';
import { InputError } from '../errors.ts';
import { checkInputFile } from '../files/check-input-file.ts';
import type { JobOptions } from '../job.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { ProcessError } from '../media/run-process.ts';
import { DEFAULT_LOUDNESS } from '../render/audio/master-sound.ts';
import { together } from '../render/together.ts';
import { checkOptionsSchema, type CheckOptions } from './check-options.ts';
import { channelProblems, damageProblems, lapseProblems, loudnessProblems } from './content-problems.ts';
import { formatProblems } from './format-problems.ts';
import { errorIf, type CheckProblem } from './problem.ts';
import { readFormat } from './read-format.ts';
import { scanPicture } from './scan-picture.ts';
import { scanSound } from './scan-sound.ts';

/** What could not be measured is left out. `loudness` is in LUFS, and `truePeak` in dBTP. */
type Measures = Partial<Record<'width' | 'height' | 'fps' | 'durationMs' | 'loudness' | 'truePeak', number>>;

export type CheckedFile = Measures & {
  /** Absolute. */
  path: string;
  /** It has no errors, though it may have warnings. */
  ok: boolean;
  problems: CheckProblem[];
};

type Findings = { measures: Measures; found: CheckProblem[] };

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
    onProgress?.({ stage: 'check', task: 'Checking', progress: files.length / names.length });
    const { measures, found } = await examine(name, options, signal).catch(unreadable);
    const problems = found.map((problem) =>
      options.allow?.includes(problem.rule) ? { ...problem, severity: 'warning' as const } : problem,
    );
    const ok = problems.every(({ severity }) => severity !== 'error');
    files.push({ path: path.resolve(name), ok, ...measures, problems });
  }
  onProgress?.({ stage: 'check', task: 'Checking', progress: 1 });
  return { ok: files.every(({ ok }) => ok), files };
}

async function examine(file: string, options: CheckOptions, signal?: AbortSignal): Promise<Findings> {
  const { loudness: target = DEFAULT_LOUDNESS } = options;
  const media = await probeMedia(file, { signal });
  const { video, durationMs } = media;
  const [format, picture, sound] = await together(signal, (start, signal) =>
    Promise.all([
      start(() => readFormat(media, signal)),
      start(() => scanPicture(media, signal)),
      start(() => scanSound(media, target, signal)),
    ]),
  );
  const { level } = sound;
  return {
    measures: {
      ...(video && { width: video.width, height: video.height, fps: Number(video.sourceFps.toFixed(3)) }),
      durationMs,
      ...(level && Number.isFinite(level.integrated) && { loudness: level.integrated, truePeak: level.peak }),
    },
    found: [
      ...damageProblems(picture.errors || sound.errors),
      ...formatProblems(media, format, options),
      ...channelProblems(media),
      ...(level ? loudnessProblems(level, target) : []),
      ...lapseProblems({ ...picture, ...sound }, durationMs),
    ],
  };
}

function unreadable(error: unknown): Findings {
  if (error instanceof ProcessError)
    return { measures: {}, found: damageProblems(error.stderr || error.message) };
  if (!(error instanceof InputError)) throw error;
  return { measures: {}, found: errorIf(true, 'readable', error.message.replace(/\.?\n.*/s, '')) };
}
