import path from 'node:path';
import type { Aspect } from '../clip/geometry/aspect.ts';
import { withWorkFolder } from '../files/with-work-folder.ts';
import { mixSound } from './audio/mix-sound.ts';
import { BrowserLost } from './browser/open-page.ts';
import type { ClipJob, DrawnClip } from './clip-job.ts';
import { NeedsRemotionEngine } from './fast/draw-sprites.ts';
import { renderFast } from './fast/render-fast.ts';
import { joinParts } from './join-parts.ts';
import type { RenderOptions } from '../options/render-options.ts';
import type { RenderedFile } from './render-result.ts';
import { renderWithRemotion } from './render-with-remotion.ts';
import { together } from './together.ts';

type Engine = RenderedFile['engine'];

export type ClipTask = Omit<ClipJob, 'workDir'> & {
  engine: NonNullable<RenderOptions['engine']>;
  fileOf: (aspect: Aspect) => string;
  /** Called as each file appears. */
  onFile: (aspect: Aspect, engine: Engine) => Promise<void>;
  onWarning: (message: string) => void;
};

/** Renders one clip in the task's aspects: the picture by an engine, and the sound once for all of them. */
export function renderClip(task: ClipTask): Promise<void> {
  return withWorkFolder((workDir) =>
    together(task.signal, async (start, signal) => {
      const sound = path.join(workDir, 'sound.m4a');
      const mixed = start(() => mixSound(task, sound, { workDir, signal, onWarning: task.onWarning }));
      const { engine, drawn } = await drawPicture({ ...task, workDir, signal });
      await mixed;
      for (const [aspect, parts] of drawn) {
        await joinParts(task.fileOf(aspect), { parts, sound, rate: task.rate, workDir, signal });
        await task.onFile(aspect, engine);
      }
    }),
  );
}

async function drawPicture(
  job: ClipTask & ClipJob,
  mayRetry: boolean = true,
): Promise<{ engine: Engine; drawn: DrawnClip }> {
  try {
    return job.engine === 'remotion'
      ? { engine: 'remotion', drawn: await renderWithRemotion(job) }
      : { engine: 'fast', drawn: await renderFast(job) };
  } catch (error) {
    if (error instanceof BrowserLost && mayRetry) {
      job.onWarning(`${error.message} Starting it again.`);
      return drawPicture(job, false);
    }
    if (!(error instanceof NeedsRemotionEngine)) throw error;
    if (job.engine === 'fast')
      throw new Error(
        `${error.message}.\nUse options.engine: "auto", which falls back to the remotion engine.`,
        { cause: error },
      );
    job.onWarning(`${error.message}, so the slower remotion engine draws this clip.`);
    return drawPicture({ ...job, engine: 'remotion' }, mayRetry);
  }
}
