import { existsSync } from 'node:fs';
import { copyFile, mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { SetupError } from '../../errors.ts';
import { cacheDir } from '../../files/cache-dir.ts';
import { discardIfDamaged, writeSealed } from '../../files/cache-seal.ts';
import type { JobOptions } from '../../job.ts';
import { downloadFolder, hubFile, HubError } from '../hub-file.ts';
import { oneAtATime } from '../one-at-a-time.ts';
import { WeightsFile } from '../onnx/weights-file.ts';
import { readSafetensors } from '../read-safetensors.ts';
import { buildBert } from './build-bert.ts';
import type { EncoderCard } from './encoder-card.ts';

export const GRAPH_FILE = 'encoder.onnx';
export const TOKENIZER_FILE = 'tokenizer.json';
/** Raise this when the graph changes, so that cached encoders are converted again. */
const FORMAT = 1;

/**
 * The cache's folder with an encoder, converted to run. The first time, its files come from `given`, which holds them or
 * a folder named after the repository that does, or else from the hub, and a `HubError` says if they cannot.
 */
export function obtainEncoder(
  card: EncoderCard,
  given: string | undefined,
  job: JobOptions,
): Promise<string> {
  const { repository } = card;
  const folder = cacheDir('models', `${repository.replace('/', '--')}.text.${FORMAT}`);
  const isConverted = (): boolean => existsSync(path.join(folder, GRAPH_FILE));

  async function find(name: string): Promise<string> {
    if (!given) {
      const file = await hubFile(repository, name, job);
      if (!file) throw new HubError('the hub answered 404');
      return file;
    }
    const file = [path.join(given, path.basename(repository), name), path.join(given, name)].find(existsSync);
    if (file) return file;
    throw new SetupError(`${given} has no ${name}.`);
  }
  return oneAtATime(folder, async () => {
    // A setting that names no model is reported, even where the cache would hide it.
    if (given) await find(TOKENIZER_FILE);
    await discardIfDamaged(folder);
    if (isConverted()) return folder;
    try {
      const files = { tokenizer: await find(TOKENIZER_FILE), weights: await find('model.safetensors') };
      await writeSealed(folder, (temporary) => convert(card, files, temporary, job));
    } catch (error) {
      // Another process may have finished first.
      if (!isConverted()) throw error;
    }
    if (!given) await rm(downloadFolder(repository), { recursive: true, force: true });
    return folder;
  });
}

async function convert(
  card: EncoderCard,
  files: { tokenizer: string; weights: string },
  folder: string,
  { signal, onProgress }: JobOptions,
): Promise<void> {
  const tensors = await readSafetensors(files.weights);
  const shapeOf = (ending: string): string =>
    String(tensors.find(({ name }) => name.endsWith(ending))?.shape);
  if (
    shapeOf('word_embeddings.weight') !== String([card.vocabulary, card.width]) ||
    shapeOf(`layer.${card.layers - 1}.output.dense.bias`) !== String(card.width)
  )
    throw new SetupError(`${files.weights} is not ${card.repository}.`);
  const weights = new WeightsFile();
  const graph = buildBert(tensors, card, weights);
  await mkdir(folder, { recursive: true });
  await weights.save(folder, signal, (progress) =>
    onProgress?.({ stage: 'prepare', task: 'Converting the text model', progress }),
  );
  await graph.save(path.join(folder, GRAPH_FILE), signal);
  await copyFile(files.tokenizer, path.join(folder, TOKENIZER_FILE));
}
