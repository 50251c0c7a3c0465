import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { ffmpeg } from './ffmpeg.ts';
import { findFfmpeg } from './tools/find-ffmpeg.ts';

export type GraphRun = {
  inputs: string[];
  graph: string;
  outputs: string[];
  /** ffmpeg runs here, and the graph is written here: it can be far longer than a command line may be. */
  folder: string;
  signal?: AbortSignal;
  /** The number of frames written to the first output so far. */
  onFrames?: (frames: number) => void;
  /** Gets the errors that ffmpeg printed and worked past, such as a decoder's. */
  onLog?: (log: string) => void;
};

export async function runGraph({
  inputs,
  graph,
  outputs,
  folder,
  signal,
  onFrames,
  onLog,
}: GraphRun): Promise<void> {
  await writeFile(path.join(folder, 'graph.txt'), graph);
  const option = (await findFfmpeg()).major >= 7 ? '-/filter_complex' : '-filter_complex_script';
  const { stderr } = await ffmpeg(['-progress', 'pipe:1', ...inputs, option, 'graph.txt', ...outputs], {
    signal,
    cwd: folder,
    async read(stdout) {
      for await (const report of stdout) {
        const frames = /^frame=(\d+)\n/m.exec(String(report))?.[1];
        if (frames) onFrames?.(Number(frames));
      }
    },
  });
  onLog?.(stderr);
}
