import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { aspectLabel, type Aspect } from '../../clip/geometry/aspect.ts';
import type { Size } from '../../clip/geometry/rect.ts';
import type { Scene } from '../../clip/scene.ts';
import { sourceRange, type FrameRange } from '../../clip/time/timeline.ts';
import type { ClipJob, VideoPart } from '../clip-job.ts';
import { encoderSetUp, videoEncoderArgs } from '../encoding.ts';
import { CELL_FILTERS, hasLitCell } from '../faults/is-wholly-black.ts';
import { reuseOrEncode } from '../part-cache/reuse-or-encode.ts';
import { reduceToCover } from '../post/part-stills.ts';
import { reelAdder } from './add-reel.ts';
import { addStills, rawOutput, type WantedStills } from './add-stills.ts';
import { stripLayer } from './add-strips.ts';
import type { DrawnStrip } from './draw-sprites.ts';
import { FilterGraph } from './filter-graph.ts';
import type { Read } from './plan-reads.ts';
import { encoderThreads, filterThreads, isLightPart } from './part-load.ts';
import { stackPicture } from './stack-picture.ts';

export type PartToEncode = {
  part: FrameRange;
  scenes: Scene[];
  strips: Map<Aspect, DrawnStrip[]>;
  stills: Map<Aspect, WantedStills>;
  /** Holds the part's sprite sheets, and gets its video files. */
  folder: string;
  onFrames: (frames: number) => void;
};

/** The first frame of the clip's footage, in cells. If any is lit, no more need be decoded to look for black. */
const OPENING = 'opening.raw';
const NO_METADATA = ['-map_metadata', '-1', '-map_chapters', '-1'];

/** One run of ffmpeg: decodes the footage once, then cuts, frames, overlays and encodes it for every aspect. */
export async function encodePart(
  job: ClipJob,
  { part, scenes, strips, stills, folder, onFrames }: PartToEncode,
): Promise<Map<Aspect, VideoPart>> {
  const { rate, signal } = job;
  const graph = new FilterGraph();
  const decoded: Size[] = [];
  let opening: string | undefined;
  const addReel = reelAdder(graph, job, (read, label) => {
    decoded.push(job.media[read.source]!.video!);
    if (part.from === 0 && !job.lut && startsInFootage(read, job))
      opening ??= graph.chain([graph.tap(label)], 'trim=end_frame=1', ...CELL_FILTERS);
  });
  const assembly = { graph, part, rate, addReel, layStrip: stripLayer(graph, part, rate) };
  const setUp = encoderSetUp(job.encoding);
  const frames = part.to - part.from;
  const at = (name: string): string => path.join(folder, name);
  const outputs: string[] = [];
  const made = new Map<Aspect, VideoPart>();
  const covers: Parameters<typeof reduceToCover>[] = [];
  for (const scene of scenes) {
    const { aspect, size } = scene;
    const picture = await stackPicture(scene, strips.get(aspect)!, assembly);
    const name = `${aspectLabel(aspect)}.mp4`;
    const video = graph.chain([graph.tap(picture)], ...setUp.filters);
    outputs.push('-map', `[${video}]`, ...NO_METADATA, '-frames:v', String(frames));
    outputs.push(...encoderThreads(scenes.length), ...videoEncoderArgs(job.encoding, rate), name);

    const wanted = stills.get(aspect)!;
    const { tiles, candidates } = addStills(graph, picture, { aspect, part, wanted });
    outputs.push(...(tiles?.args ?? []), ...(candidates?.args ?? []));
    if (candidates) {
      const inOrder = candidates.frames.map((frame) =>
        wanted.candidates.find((each) => each.frame === frame),
      );
      covers.push([at(candidates.name), size, inOrder]);
    }
    made.set(aspect, {
      file: at(name),
      frames,
      cover: candidates && at(candidates.name),
      tiles: tiles && { file: at(tiles.name), frames: tiles.frames },
    });
  }
  if (opening) outputs.push(...rawOutput(opening, OPENING));

  const script = graph.toString();
  const inputs = [...setUp.args, ...filterThreads(script), ...graph.inputArgs];
  const isLight = isLightPart({ decoded, encoded: scenes.map(({ size }) => size) }, job.encoding);
  const run = { inputs, graph: script, outputs, folder, signal, onFrames, onLog: job.onLog, isLight };
  const files = [...made.values()].flatMap(({ file, cover, tiles }) =>
    [file, cover ?? [], tiles?.file ?? []].flat(),
  );
  await reuseOrEncode(job, run, [...files, ...(opening ? [at(OPENING)] : [])], {
    inputs: covers.map(([, , candidates]) => candidates),
    async run() {
      for (const cover of covers) await reduceToCover(...cover);
    },
  });
  onFrames(frames);
  const isLit = opening !== undefined && hasLitCell(await readFile(at(OPENING)));
  return new Map([...made].map(([aspect, video]) => [aspect, { ...video, isLit }]));
}

/** As B-roll and mattes do not. */
const startsInFootage = ({ source, firstFrame }: Read, { timeline }: ClipJob): boolean =>
  timeline.spans.some((span) => span.source === source && sourceRange(span).from === firstFrame);
