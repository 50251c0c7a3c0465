import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { Rect } from '../../clip/geometry/rect.ts';
import { buildScene } from '../../clip/scene.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import { InputError } from '../../errors.ts';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { runGraph } from '../../media/run-graph.ts';
import type { CheckedClip } from '../checked-clip.ts';
import type { ClipJob } from '../clip-job.ts';
import { stripLayer } from '../fast/add-strips.ts';
import { drawSprites, NeedsRemotionEngine, type DrawnStrip } from '../fast/draw-sprites.ts';
import { FilterGraph, timeBase } from '../fast/filter-graph.ts';
import { findInk } from './find-ink.ts';
import { OVERLAY_FORMATS } from './overlay-formats.ts';

type Task = CheckedClip &
  Pick<ClipJob, 'browser' | 'signal' | 'onProgress'> & { aspect: Aspect; tight?: boolean };

/** Bounds the sprite sheets on disk and the length of a filter graph. */
const PART_SECONDS = 60;

/** Writes a clip's layers alone, with alpha. Returns the part of the frame that the file holds. */
export function renderOverlay(file: string, task: Task): Promise<Rect> {
  const { aspect, timeline, signal } = task;
  const scene = buildScene(task.clip, aspect, task.footage);
  const extension = path.extname(file).toLowerCase();
  const length = Math.round(PART_SECONDS * timeline.fps);
  const parts = Array.from({ length: Math.ceil(timeline.durationInFrames / length) }, (_, index) => ({
    from: index * length,
    to: Math.min(timeline.durationInFrames, (index + 1) * length),
  }));

  return withWorkFolder(async (workDir) => {
    const list: string[] = [];
    const area = await task.browser.withStage({ ...task, aspects: [aspect] }, async (stage) => {
      const area = task.tight ? await findInk(stage, scene, parts) : { x: 0, y: 0, ...scene.size };
      for (const [index, part] of parts.entries()) {
        const folder = path.join(workDir, `part${index}`);
        await mkdir(folder);
        const strips = await drawSprites(stage, [scene], part, folder).catch(refuseBackdrop);
        if (strips.get(aspect)!.some(({ glass }) => glass))
          refuseBackdrop(
            new NeedsRemotionEngine('The template uses backdrop-filter, which needs the pixels under it'),
          );
        await encode(task, { part, area, folder, extension, strips: strips.get(aspect)! });
        await rename(path.join(folder, `part${extension}`), `${folder}${extension}`);
        await rm(folder, { recursive: true });
        list.push(
          `file part${index}${extension}`,
          `duration ${((part.to - part.from) / timeline.fps).toFixed(6)}`,
        );
      }
      return area;
    });
    await writeFile(path.join(workDir, 'parts.txt'), list.join('\n'));
    await writeWhole(file, (temporary) =>
      ffmpeg(['-f', 'concat', '-i', 'parts.txt', '-c', 'copy', fileArg(temporary)], { signal, cwd: workDir }),
    );
    return area;
  });
}

function refuseBackdrop(error: unknown): never {
  if (!(error instanceof NeedsRemotionEngine)) throw error;
  throw new InputError(
    `${error.message}, and an overlay has none.\nChoose another template, or leave out options.overlay.`,
    { field: 'options.overlay' },
  );
}

type Part = { part: FrameRange; area: Rect; folder: string; extension: string; strips: DrawnStrip[] };

async function encode(
  { rate, timeline, signal, onProgress }: Task,
  { part, area, folder, extension, strips }: Part,
): Promise<void> {
  const graph = new FilterGraph();
  const fps = `${rate.numerator}/${rate.denominator}`;
  const clear = graph.chain(
    [],
    `color=black@0:s=${area.width}x${area.height}:r=${fps}`,
    'format=yuva444p',
    timeBase(rate),
  );
  const moved = strips
    .toSorted((a, b) => a.order - b.order)
    .map((strip) => ({
      ...strip,
      sprites: strip.sprites.map((sprite) => ({
        ...sprite,
        inFrame: { x: sprite.inFrame.x - area.x, y: sprite.inFrame.y - area.y },
      })),
    }));
  const laid = moved.reduce(stripLayer(graph, part, rate, '444'), clear);
  // ProRes takes its colour tags from the frames, and not from the encoder's options.
  const picture = graph.chain(
    [laid],
    'setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709:range=tv',
  );
  const frames = String(part.to - part.from);
  await runGraph({
    inputs: graph.inputArgs,
    graph: graph.toString(),
    outputs: [
      '-map',
      `[${picture}]`,
      '-frames:v',
      frames,
      '-r',
      fps,
      ...OVERLAY_FORMATS[extension]!,
      `part${extension}`,
    ],
    folder,
    signal,
    onFrames: (done) => onProgress((part.from + done) / timeline.durationInFrames),
  });
}
