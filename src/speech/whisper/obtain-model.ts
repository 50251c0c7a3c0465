import { existsSync, statSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { didYouMean } from '../../text/did-you-mean.ts';
import { InputError, SetupError } from '../../errors.ts';
import { cacheDir } from '../../files/cache-dir.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { discardIfDamaged, isDamaged, writeSealed } from '../../files/cache-seal.ts';
import type { JobOptions } from '../../job.ts';
import { downloadFolder, hubFile, HubError } from '../../models/hub-file.ts';
import { oneAtATime } from '../../models/one-at-a-time.ts';
import { convertModel } from './convert-model.ts';
import { readCheckpoint, type Checkpoint, type ModelFiles } from './read-checkpoint.ts';
import { readFirstFormat } from './read-first-format.ts';

/** The smallest model that is dependable on names and outside English. */
export const DEFAULT_MODEL = 'small';
/** Raise this when the converter's graphs change, so that cached models are converted again. */
const FORMAT = 2;

export const SIZES: Record<string, string> = {
  ...Object.fromEntries(
    ['tiny', 'base', 'small', 'medium'].flatMap((size) => [size, `${size}.en`].map((name) => [name, name])),
  ),
  large: 'large-v3',
  'large-v2': 'large-v2',
  'large-v3': 'large-v3',
  'large-v3-turbo': 'large-v3-turbo',
  turbo: 'large-v3-turbo',
};

export type ModelSource = {
  name: string;
  /** Where the converted model is, or will be. */
  folder: string;
  /** Undefined for a model on Hugging Face. */
  files?: ModelFiles;
};

/** Finds out what a size, a path or a repository stands for, without fetching anything. */
export async function resolveModel(model: string): Promise<ModelSource> {
  const home = (name: string): string => cacheDir('models', `${name}.${FORMAT}`);
  const isSize = Object.hasOwn(SIZES, model);
  if (!isSize && existsSync(model)) {
    const isFolder = statSync(model).isDirectory();
    if (!isFolder && !model.endsWith('.safetensors')) {
      throw new InputError(
        `The model ${model} is not a .safetensors file.\nGive a size such as "base", or a Whisper model as Transformers saves it.`,
      );
    }
    const folder = isFolder ? model : path.dirname(model);
    const parts = (await readdir(folder)).filter((name) => /\.(?:json|safetensors)$/.test(name));
    const files: ModelFiles = async (name) => {
      if (name === 'model.safetensors' && !isFolder) return model;
      return parts.includes(name) ? path.join(folder, name) : undefined;
    };
    const weights = isFolder ? parts.filter((name) => name.endsWith('.safetensors')) : [path.basename(model)];
    const versions = await Promise.all(weights.map((name) => fileFingerprint(path.join(folder, name))));
    return { name: model, folder: home(fingerprint(versions)), files };
  }
  const name = isSize ? `openai/whisper-${SIZES[model]}` : model;
  if (!/^\w[\w.-]*\/\w[\w.-]*$/.test(name) || /\.(?:safetensors|bin)$/.test(name)) {
    throw new InputError(
      `The model "${model}" is not a size, a file or a Hugging Face repository.\n${didYouMean(model, Object.keys(SIZES))}`,
    );
  }
  return { name, folder: home(name.replace('/', '--')) };
}

const isConverted = (folder: string): boolean => existsSync(path.join(folder, 'card.json'));
const inFirstFormat = (folder: string): string => folder.replace(/\d+$/, '1');

/** Whether the model is in the cache, and so needs no download. */
export const isObtained = ({ folder }: Pick<ModelSource, 'folder'>): boolean =>
  isConverted(folder) || isConverted(inFirstFormat(folder));

/** The weights that version 0.1.0 cached, if they are whole. They are left for that version, which may share the cache. */
async function readEarlier(folder: string): Promise<Checkpoint | undefined> {
  const earlier = inFirstFormat(folder);
  if (!isConverted(earlier) || (await isDamaged(earlier))) return undefined;
  return readFirstFormat(earlier).catch(() => undefined);
}

/** Downloads and converts a model, unless that was done before. */
export async function obtainModel({ name, folder, files }: ModelSource, job: JobOptions): Promise<void> {
  await oneAtATime(folder, async () => {
    await discardIfDamaged(folder);
    if (isConverted(folder)) return;
    try {
      const checkpoint =
        (await readEarlier(folder)) ??
        (await readCheckpoint(name, files ?? ((file) => hubFile(name, file, job))));
      await writeSealed(folder, (temporary) => convertModel(checkpoint, temporary, job));
    } catch (cause) {
      // Another process may have finished first.
      if (isConverted(folder)) return;
      if (!(cause instanceof HubError)) throw cause;
      throw new SetupError(
        `The speech model ${name} is not in the cache, and cannot be downloaded: ${cause.message}.\n` +
          `Try again online, or give a folder with the files of that Hugging Face repository as options.model. A transcript in options.transcript needs no model.`,
        { cause },
      );
    }
    if (!files) await rm(downloadFolder(name), { recursive: true, force: true });
  });
}
