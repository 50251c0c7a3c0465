import { mean } from '../../src/numbers/statistics.ts';
import type { Measurement } from './measure.ts';

/** The mean time and the highest memory of several runs, and each one's time. */
export type Repeated = Measurement & { runs: number[] };

/**
 * Runs a job so many times, with its baseline before, between and after. A shared host's speed drifts by a fifth in
 * minutes, and this lets the drift fall on both alike.
 */
export async function alternate(
  job: () => Promise<Measurement>,
  baseline: () => Promise<Measurement>,
  rounds: number = 1,
): Promise<{ job: Repeated; baseline: Repeated }> {
  const [jobs, baselines]: [Measurement[], Measurement[]] = [[], [await baseline()]];
  for (let round = 0; round < rounds; round++) {
    jobs.push(await job());
    baselines.push(await baseline());
  }
  return { job: summarise(jobs), baseline: summarise(baselines) };
}

function summarise(all: Measurement[]): Repeated {
  const runs = all.map(({ seconds }) => seconds);
  const megabytes = Math.max(...all.map((each) => each.megabytes ?? 0)) || null;
  return { seconds: mean(runs), cpuSeconds: null, megabytes, runs };
}
