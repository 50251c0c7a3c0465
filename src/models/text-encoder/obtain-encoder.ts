import { existsSync } from 'node:fs';
import path from 'node:path';
import { SetupError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { hubFile, HubError } from '../hub-file.ts';
import { oneAtATime } from '../one-at-a-time.ts';

export type EncoderFiles = { weights: string; tokenizer: string };

const NAMES: EncoderFiles = { weights: 'model.safetensors', tokenizer: 'tokenizer.json' };

/**
 * The files of a sentence encoder. `folder` holds them, or holds a folder named after the repository that does.
 * Without it they come from the hub, once, and a `HubError` says if they cannot.
 */
export function obtainEncoder(
  repository: string,
  folder: string | undefined,
  job: JobOptions,
): Promise<EncoderFiles> {
  async function find(name: string): Promise<string> {
    if (!folder) {
      const file = await hubFile(repository, name, job);
      if (!file) throw new HubError('the hub answered 404');
      return file;
    }
    const file = [path.join(folder, path.basename(repository), name), path.join(folder, name)].find(
      existsSync,
    );
    if (file) return file;
    throw new SetupError(
      `${folder} has no ${name}.\nSet REELWRIGHT_TEXT_MODEL to a folder with the files of ${repository}, or to "none".`,
    );
  }
  return oneAtATime(repository, async () => ({
    tokenizer: await find(NAMES.tokenizer),
    weights: await find(NAMES.weights),
  }));
}
