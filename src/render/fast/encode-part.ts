import path from 'node:path';
import { aspectLabel, type Aspect } from '../../clip/geometry/aspect.ts';
import type { Scene } from '../../clip/scene.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import type { ClipJob } from '../clip-job.ts';
import { encoderSetUp, videoEncoderArgs } from '../encoding.ts';
import { reuseOrEncode } from '../part-cache/reuse-or-encode.ts';
import { reelAdder } from './add-reel.ts';
import { stripLayer } from './add-strips.ts';
import type { DrawnStrip } from './draw-sprites.ts';
import { FilterGraph } from './filter-graph.ts';
import { stackPicture } from './stack-picture.ts';

export type PartToEncode = {
  part: FrameRange;
  scenes: Scene[];
  strips: Map<Aspect, DrawnStrip[]>;
  /** Holds the part's sprite sheets, and gets its video files. */
  folder: string;
  onFrames: (frames: number) => void;
};

export const partFile = (folder: string, aspect: Aspect): string =>
  path.join(folder, `${aspectLabel(aspect)}.mp4`);

const NO_METADATA = ['-map_metadata', '-1', '-map_chapters', '-1'];

/** One run of ffmpeg: decodes the footage once, then cuts, frames, overlays and encodes it for every aspect. */
export async function encodePart(
  job: ClipJob,
  { part, scenes, strips, folder, onFrames }: PartToEncode,
): Promise<void> {
  const { rate, signal } = job;
  const graph = new FilterGraph();
  const assembly = {
    graph,
    part,
    rate,
    addReel: reelAdder(graph, job),
    layStrip: stripLayer(graph, part, rate),
  };
  const setUp = encoderSetUp(job.encoding);
  const outputs: string[] = [];
  for (const scene of scenes) {
    const picture = await stackPicture(scene, strips.get(scene.aspect)!, assembly);
    outputs.push(
      '-map',
      `[${graph.chain([picture], ...setUp.filters)}]`,
      ...NO_METADATA,
      '-frames:v',
      String(part.to - part.from),
    );
    outputs.push(...videoEncoderArgs(job.encoding, rate), path.basename(partFile(folder, scene.aspect)));
  }
  const run = {
    inputs: [...setUp.args, ...graph.inputArgs],
    graph: graph.toString(),
    outputs,
    folder,
    signal,
    onFrames,
    onLog: job.onLog,
  };
  const files = scenes.map(({ aspect }) => partFile(folder, aspect));
  await reuseOrEncode(job, run, files);
  onFrames(part.to - part.from);
}
