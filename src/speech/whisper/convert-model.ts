import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { JobOptions } from '../../job.ts';
import { WeightsFile } from '../../models/onnx/weights-file.ts';
import { buildDecoder } from './build-decoder.ts';
import { buildEncoder } from './build-encoder.ts';
import type { Checkpoint, ModelCard } from './read-checkpoint.ts';

/** Fills a folder with three ONNX graphs, the weights that they share, and card.json. */
export async function convertModel(
  checkpoint: Checkpoint,
  folder: string,
  { signal, onProgress }: JobOptions,
): Promise<void> {
  const { config, tokens, suppressed, alignmentHeads } = checkpoint;
  const card: ModelCard = { config, tokens, suppressed, alignmentHeads };
  const source = { checkpoint, file: new WeightsFile() };
  const graphs = {
    encoder: buildEncoder(source, 'cpu'),
    'float-encoder': buildEncoder(source, 'accelerator'),
    decoder: buildDecoder(source),
  };
  await mkdir(folder, { recursive: true });
  for (const [name, graph] of Object.entries(graphs))
    await graph.save(path.join(folder, `${name}.onnx`), signal);
  await source.file.save(folder, signal, (progress) =>
    onProgress?.({ stage: 'prepare', task: 'Converting the speech model', progress }),
  );
  await writeFile(path.join(folder, 'card.json'), JSON.stringify(card));
}
