import { availableParallelism } from 'node:os';

/** How many cores this process may use for its models. On a busy machine, fewer are faster. */
export const allowedCores = (): number =>
  Math.max(1, Number.parseInt(process.env.REELWRIGHT_SPEECH_THREADS ?? '') || availableParallelism());
