import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { JobOptions } from '../../job.ts';
import { buildDecoder } from './build-decoder.ts';
import { buildEncoder } from './build-encoder.ts';
import type { Checkpoint, ModelCard } from './read-checkpoint.ts';

/** Fills a folder with encoder.onnx, decoder.onnx and card.json. */
export async function convertModel(
  checkpoint: Checkpoint,
  folder: string,
  { signal, onProgress }: JobOptions,
): Promise<void> {
  const { config, tokens, suppressed, alignmentHeads } = checkpoint;
  const card: ModelCard = { config, tokens, suppressed, alignmentHeads };
  const graphs = Object.entries({ encoder: buildEncoder(checkpoint), decoder: buildDecoder(checkpoint) });
  await mkdir(folder, { recursive: true });
  for (const [index, [name, graph]] of graphs.entries()) {
    await graph.save(path.join(folder, `${name}.onnx`), signal, (share) =>
      onProgress?.({
        stage: 'prepare',
        task: 'Converting the speech model',
        progress: (index + share) / graphs.length,
      }),
    );
  }
  await writeFile(path.join(folder, 'card.json'), JSON.stringify(card));
}
