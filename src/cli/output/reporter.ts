import type { Progress } from '../../job.ts';
import { wordAsFlags } from './word-as-flags.ts';

export type Reporter = {
  onProgress: (progress: Progress) => void;
  onWarning: (message: string) => void;
  finish: () => void;
};

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
/** A pipe gets a line each time a task passes another quarter. */
const PLAIN_STEPS = 4;

export async function createReporter(): Promise<Reporter> {
  return process.stderr.isTTY && process.env.TERM !== 'dumb' ? terminalReporter() : plainReporter();
}

function plainReporter(): Reporter {
  const steps = new Map<string, number>();
  return {
    onProgress({ task, progress }) {
      const step = Math.floor(progress * PLAIN_STEPS);
      if (step === steps.get(task)) return;
      steps.set(task, step);
      console.error(`${task}: ${Math.floor(progress * 100)}%`);
    },
    onWarning: (message) => console.error(`Warning: ${wordAsFlags(message)}`),
    finish() {},
  };
}

async function terminalReporter(): Promise<Reporter> {
  const { createLogUpdate } = await import('log-update');
  const live = createLogUpdate(process.stderr, { showCursor: true });
  const running = new Map<string, { startedAt: number; progress: number }>();
  const finished = new Set<string>();
  let drawnAt = 0;

  const draw = (): void => {
    drawnAt = Date.now();
    const bars = [...running].map(([task, { startedAt, progress }]) =>
      progressLine(task, progress, drawnAt - startedAt),
    );
    if (bars.length > 0) live(bars.join('\n'));
  };
  const printAbove = (line: string): void => {
    live.clear();
    console.error(line);
    draw();
  };
  return {
    onProgress({ task, progress }) {
      if (progress >= 1 && finished.has(task)) return;
      const startedAt = running.get(task)?.startedAt ?? Date.now();
      if (progress < 1) {
        running.set(task, { startedAt, progress });
        if (Date.now() - drawnAt > REDRAW_MS) draw();
        return;
      }
      running.delete(task);
      finished.add(task);
      printAbove(progressLine(task, 1, Date.now() - startedAt));
    },
    onWarning: (message) => printAbove(`Warning: ${wordAsFlags(message)}`),
    finish: () => live.clear(),
  };
}

export function progressLine(task: string, progress: number, elapsedMs: number): string {
  const filled = Math.floor(progress * BAR_WIDTH);
  const bar = '█'.repeat(filled) + '░'.repeat(BAR_WIDTH - filled);
  // The first moments say little about the pace.
  const left = progress > 0.03 ? `${clock((elapsedMs * (1 - progress)) / progress)} left` : '';
  const time = progress >= 1 ? `took ${clock(elapsedMs)}` : left;
  return `${bar} ${String(Math.floor(progress * 100)).padStart(3)}%  ${time.padEnd(10)}  ${task}`;
}

function clock(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
