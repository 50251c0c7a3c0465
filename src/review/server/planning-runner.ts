import { messageOf, ReelwrightError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import type { PlanningStatus } from '../protocol.ts';
import { HttpError } from './http-error.ts';

type Work = (job: Required<JobOptions>) => Promise<Pick<PlanningStatus, 'plan' | 'added'>>;

/** Plans clips in the background, one run at a time. A run outlasts the page that began it. */
export type PlanningRunner = {
  status: () => PlanningStatus | undefined;
  start: (work: Work) => PlanningStatus;
  /** Settles once the run has stopped. */
  cancel: () => Promise<void>;
};

/** The library's advice names options, which someone in the page can set only in the project file. */
const inPageWords = (message: string): string =>
  message.replace(/\boptions\.(\w+)/g, '“$1” (in reelwright.yaml)');

function describeFailure(error: unknown): string {
  if (!(error instanceof ReelwrightError) || error.code !== 'nothing_found')
    return inPageWords(messageOf(error));
  return `${error.message.split('\n')[0]}\nTry shorter clips. In the editor, you can also select any words and press New clip.`;
}

export function planningRunner(): PlanningRunner {
  let run: { status: PlanningStatus; controller: AbortController; ended: Promise<unknown> } | undefined;
  return {
    status: () => run?.status,
    start(work) {
      if (run?.status.state === 'running') {
        throw new HttpError(409, 'Clips are already being chosen.\nWait for them, or cancel.');
      }
      const status: PlanningStatus = { state: 'running', stages: [], warnings: [] };
      const controller = new AbortController();
      const { signal } = controller;
      const ended = work({
        signal,
        onWarning: (message) => status.warnings.push(inPageWords(message)),
        onProgress(progress) {
          status.stages = [...status.stages.filter(({ stage }) => stage !== progress.stage), progress];
        },
      }).then(
        (result) => Object.assign(status, result, { state: 'done' }),
        (error: unknown) =>
          Object.assign(
            status,
            signal.aborted ? { state: 'cancelled' } : { state: 'failed', error: describeFailure(error) },
          ),
      );
      run = { status, controller, ended };
      return status;
    },
    async cancel() {
      run?.controller.abort();
      await run?.ended;
    },
  };
}
