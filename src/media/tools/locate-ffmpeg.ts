import path from 'node:path';
import { SetupError } from '../../errors.ts';
import { executableFromSetting, executableName, findExecutables, isExecutable } from './find-executables.ts';
import { ffmpegFault, inspectFfmpeg } from './inspect-ffmpeg.ts';
import { inspectOnce } from './inspect-once.ts';
import { downloadedFfmpegFolder, programFolders } from './install-places.ts';
import { firstUsable, type Search } from './first-usable.ts';

export type FfmpegTools = { ffmpeg: string; ffprobe: string; major: number };

/** Looks for a full ffmpeg and its ffprobe among what is installed. Throws if a setting names something else. */
export async function locateFfmpeg(): Promise<Search<FfmpegTools>> {
  const chosenProbe = executableFromSetting('REELWRIGHT_FFPROBE');
  if (chosenProbe && !(await isFfprobe(chosenProbe))) {
    throw new SetupError(
      `REELWRIGHT_FFPROBE names ${chosenProbe}, which does not answer as ffprobe does.\nSet it to the path of ffprobe, or unset it.`,
    );
  }
  const folders = [...programFolders(), downloadedFfmpegFolder()];
  return firstUsable('REELWRIGHT_FFMPEG', findExecutables(['ffmpeg'], folders), async (ffmpeg) => {
    const build = await inspectFfmpeg(ffmpeg);
    const fault = ffmpegFault(build);
    if (fault) throw new Error(fault);
    const sibling = path.join(path.dirname(ffmpeg), executableName('ffprobe'));
    const ffprobe =
      chosenProbe ?? (isExecutable(sibling) ? sibling : findExecutables(['ffprobe'], folders)[0]);
    if (!ffprobe) throw new Error('there is no ffprobe beside it, on PATH or in REELWRIGHT_FFPROBE');
    return { ffmpeg, ffprobe, major: build.major };
  });
}

const isFfprobe = (program: string): Promise<boolean> =>
  inspectOnce(program, ['-version']).then(
    (printed) => /^ffprobe version/m.test(printed),
    () => false,
  );
