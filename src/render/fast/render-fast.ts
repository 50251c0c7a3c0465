import { mkdir, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { placeFootage } from '../../clip/frame/place-footage.ts';
import { buildScene, type Scene } from '../../clip/scene.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import type { ClipJob, DrawnClip } from '../clip-job.ts';
import { reuseOrDraw } from '../part-cache/reuse-or-draw.ts';
import { together } from '../together.ts';
import { drawSprites } from './draw-sprites.ts';
import { encodePart, partFile } from './encode-part.ts';
import { planParts } from './plan-parts.ts';

/** How many parts the browser may draw ahead of ffmpeg, which bounds the sheets on disk. */
const PARTS_AHEAD = 2;

/** The fast engine: the browser draws each distinct state of each layer once, and ffmpeg does the rest. */
export async function renderFast(job: ClipJob): Promise<DrawnClip> {
  let parts: { part: FrameRange; folder: string }[] = [];
  let encodedFrames = 0;

  await together(job.signal, async (start, signal) => {
    const encodes: Promise<unknown>[] = [];
    await job.browser.withStage({ ...job, signal }, async (stage) => {
      const scenes: Scene[] = [];
      for (const aspect of job.aspects) {
        const [scene, placed] = [buildScene(job.clip, aspect, job.footage), await stage.track(aspect)];
        scenes.push(placed ? placeFootage(scene, job.clip, placed) : scene);
      }
      parts = planParts(scenes).map((part, index) => ({
        part,
        folder: path.join(job.workDir, `part${index}`),
      }));
      for (const { part, folder } of parts) {
        await encodes.at(-PARTS_AHEAD);
        await mkdir(folder, { recursive: true });
        const strips = await drawSprites(stage, scenes, part, folder, (sheets) => reuseOrDraw(job, sheets));
        let counted = 0;
        const onFrames = (frames: number): void => {
          encodedFrames += frames - counted;
          counted = frames;
          job.onProgress(encodedFrames / job.timeline.durationInFrames);
        };
        encodes.push(
          start(async () => {
            await job.encodeTurn(() =>
              encodePart({ ...job, signal }, { part, scenes, strips, folder, onFrames }),
            );
            const sheets = (await readdir(folder)).filter((name) => name.endsWith('.png'));
            await Promise.all(sheets.map((name) => rm(path.join(folder, name))));
          }),
        );
      }
    });
  });

  return new Map(
    job.aspects.map((aspect) => [
      aspect,
      parts.map(({ part, folder }) => ({ file: partFile(folder, aspect), frames: part.to - part.from })),
    ]),
  );
}
