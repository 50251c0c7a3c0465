import { fileFingerprint } from '../../files/fingerprint.ts';
import { findFfmpeg } from '../../media/tools/find-ffmpeg.ts';
import { masterSound } from '../audio/master-sound.ts';
import type { SoundFile } from '../audio/sound-file.ts';
import { digestFile } from './digest-file.ts';
import { reuseOrMake } from './reuse-or-make.ts';

type Options = Parameters<typeof masterSound>[2] & { force?: boolean };

/** Masters a mix, unless the cache has the master of the very same samples. Mixing is the cheap half. */
export async function reuseOrMaster(mix: SoundFile, file: string, options: Options): Promise<void> {
  const samples = await digestFile(mix.file);
  await reuseOrMake({
    files: [file],
    force: options.force,
    inputs: async () => [samples, options.loudness, await fileFingerprint((await findFfmpeg()).ffmpeg)],
    async make() {
      // Sound with a fault is mastered each time, so that each render reports it.
      let isFaultless = true;
      await masterSound(mix, file, {
        ...options,
        onWarning(message) {
          isFaultless = false;
          options.onWarning(message);
        },
        onSilence() {
          isFaultless = false;
          options.onSilence?.();
        },
      });
      return isFaultless;
    },
  });
}
