import path from 'node:path';
import { aspectLabel, type Aspect } from '../../clip/aspect.ts';
import type { Scene } from '../../clip/scene.ts';
import { sourceFrameAt } from '../../clip/timeline.ts';
import { decodeVideo } from '../../media/decode-video.ts';
import { runGraph } from '../../media/run-graph.ts';
import type { ClipJob } from '../clip-job.ts';
import { videoEncoderArgs } from '../encoding.ts';
import { addShot } from './add-shot.ts';
import { trackLayer } from './add-tracks.ts';
import type { DrawnTrack } from './draw-sprites.ts';
import { FilterGraph } from './filter-graph.ts';
import { findShots } from './find-shots.ts';
import type { Part } from './plan-parts.ts';

export type PartToEncode = {
  part: Part;
  scenes: Scene[];
  tracks: Map<Aspect, DrawnTrack[]>;
  /** Holds the part's sprite sheets, and gets its video files. */
  folder: string;
  onFrames: (frames: number) => void;
};

export const partFile = (folder: string, aspect: Aspect): string =>
  path.join(folder, `${aspectLabel(aspect)}.mp4`);

/** One run of ffmpeg: decodes the footage once, then cuts, frames, overlays and encodes it for every aspect. */
export async function encodePart(
  job: ClipJob,
  { part, scenes, tracks, folder, onFrames }: PartToEncode,
): Promise<void> {
  const { rate, signal } = job;
  const graph = new FilterGraph();
  const decoded = await Promise.all(
    part.reads.map(async (read) => ({
      read,
      ...(await decodeVideo(job.media[read.source]!, { ...read, rate, signal })),
    })),
  );
  const reads = decoded.map(({ read, input, streamIndex, filters }) => ({
    ...read,
    label: graph.chain([graph.input(input, streamIndex)], filters),
  }));
  const layTrack = trackLayer(graph, part, rate);

  const outputs = scenes.flatMap((scene) => {
    const shots = findShots(scene, part).map((shot) => {
      const read = reads.find(({ to }) => shot.from < to)!;
      const start = sourceFrameAt(shot.span, shot.from) - read.firstFrame;
      const footage = graph.chain(
        [graph.tap(read.label)],
        `trim=start_pts=${start}:end_pts=${start + shot.to - shot.from}`,
        'setpts=N',
      );
      return addShot(graph, footage, shot, { source: scene.footage[shot.span.source]!, frame: scene.size });
    });
    const joined = graph.chain(
      shots,
      `concat=n=${shots.length}`,
      `settb=${rate.denominator}/${rate.numerator}`,
      'setpts=N',
    );
    const finished = tracks.get(scene.aspect)!.reduce(layTrack, joined);
    return [
      ...[
        '-map',
        `[${finished}]`,
        '-map_metadata',
        '-1',
        '-map_chapters',
        '-1',
        '-frames:v',
        String(part.to - part.from),
      ],
      ...videoEncoderArgs(job.encoding, rate),
      path.basename(partFile(folder, scene.aspect)),
    ];
  });
  await runGraph({ inputs: graph.inputArgs, graph: graph.toString(), outputs, folder, signal, onFrames });
}
