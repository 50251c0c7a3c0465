import pLimit from 'p-limit';
import type { StageJob } from '../checked-clip.ts';
import { openStage, type Stage } from './open-stage.ts';
import { openRenderContext, type RenderContext } from './open-render-context.ts';

/** Starts the browser when it is first needed, lends it to one clip at a time, and replaces it when it is lost. */
export type BrowserKeeper = {
  /** Starts it in the background, so that it is ready by the time it is needed. */
  warm: () => void;
  withStage: <T>(job: StageJob, work: (stage: Stage, context: RenderContext) => Promise<T>) => Promise<T>;
  close: () => Promise<void>;
};

export function createBrowserKeeper(): BrowserKeeper {
  const turn = pLimit(1);
  let open: { stopping: AbortController; context: Promise<RenderContext>; stage: Promise<Stage> } | undefined;
  let closing: Promise<unknown> = Promise.resolve();

  function start(): NonNullable<typeof open> {
    if (!open) {
      const stopping = new AbortController();
      const context = openRenderContext({ signal: stopping.signal });
      open = { stopping, context, stage: context.then(openStage) };
      // A failure to open the stage is reported to the caller that next uses it.
      open.stage.catch(() => {});
    }
    return open;
  }

  async function close(): Promise<void> {
    open?.stopping.abort();
    closing = Promise.allSettled([closing, open?.context.then((context) => context.close())]);
    open = undefined;
    await closing;
  }

  return {
    warm: () => void start(),
    close,
    withStage: (job, work) =>
      turn(async () => {
        job.signal.throwIfAborted();
        const { context, stage } = start();
        // Closing the browser is the one way to end a call into a page that is busy.
        const onAbort = (): void => void close();
        job.signal.addEventListener('abort', onAbort);
        try {
          await (await stage).load(job);
          return await work(await stage, await context);
        } catch (error) {
          // A page in which something threw cannot be used again.
          await close();
          job.signal.throwIfAborted();
          throw error;
        } finally {
          job.signal.removeEventListener('abort', onAbort);
        }
      }),
  };
}
