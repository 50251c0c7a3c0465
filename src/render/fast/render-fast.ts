import { mkdir, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import { placeFootage } from '../../clip/frame/place-footage.ts';
import { buildScene, type Scene } from '../../clip/scene.ts';
import type { ClipJob, DrawnClip, VideoPart } from '../clip-job.ts';
import { reuseOrDraw } from '../part-cache/reuse-or-draw.ts';
import { together } from '../together.ts';
import { wantedStills, type WantedStills } from './add-stills.ts';
import { drawSprites } from './draw-sprites.ts';
import { encodePart } from './encode-part.ts';
import { findPartStarts } from './find-part-starts.ts';
import { planParts } from './plan-parts.ts';

/** How many parts may be drawn and not yet encoded, which bounds the sheets on disk: two at work, and the next. */
const PARTS_AHEAD = 3;

/** The fast engine: the browser draws each distinct state of each layer once, and ffmpeg does the rest. */
export async function renderFast(job: ClipJob): Promise<DrawnClip> {
  const encodes: Promise<Map<Aspect, VideoPart>>[] = [];
  let encodedFrames = 0;

  await together(job.signal, async (start, signal) => {
    const starts = start(() => findPartStarts(job, signal));
    await job.browser.withStage({ ...job, signal }, async (stage) => {
      const scenes: Scene[] = [];
      const stills = new Map<Aspect, WantedStills>();
      for (const aspect of job.aspects) {
        const [scene, placed] = [buildScene(job.clip, aspect, job.footage), await stage.track(aspect)];
        stills.set(aspect, wantedStills(scene, { cover: job.cover ?? false, isFirst: scenes.length === 0 }));
        scenes.push(placed ? placeFootage(scene, job.clip, placed) : scene);
      }
      // Parts that are in the cache end at once, so the browser goes on past one that is being encoded.
      const unfinished = new Set<Promise<unknown>>();
      for (const [index, part] of planParts(scenes, await starts).entries()) {
        while (unfinished.size >= PARTS_AHEAD) await Promise.race(unfinished);
        signal.throwIfAborted();
        const folder = path.join(job.workDir, `part${index}`);
        await mkdir(folder, { recursive: true });
        const strips = await drawSprites(stage, scenes, part, folder, (sheets) => reuseOrDraw(job, sheets));
        let counted = 0;
        const onFrames = (frames: number): void => {
          encodedFrames += frames - counted;
          counted = frames;
          job.onProgress(encodedFrames / job.timeline.durationInFrames);
        };
        const encode = start(async () => {
          const made = await encodePart(
            { ...job, signal },
            { part, scenes, strips, stills, folder, onFrames },
          );
          const sheets = (await readdir(folder)).filter((name) => name.endsWith('.png'));
          await Promise.all(sheets.map((name) => rm(path.join(folder, name))));
          unfinished.delete(encode);
          return made;
        });
        encodes.push(encode);
        unfinished.add(encode);
      }
    });
  });

  const parts = await Promise.all(encodes);
  return new Map(job.aspects.map((aspect) => [aspect, parts.map((made) => made.get(aspect)!)]));
}
