import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

export type Measurement = {
  seconds: number;
  /** User and system time of the process and all under it, up to the last sample. Linux only. */
  cpuSeconds: number | null;
  /** The peak of the proportional set size, summed over the process and all under it. Linux only. */
  megabytes: number | null;
};

/** Reading the memory of a browser and its ffmpegs takes 40 ms of CPU, which a job on two cores would feel. */
const SAMPLE_MS = 1500;
const TICKS_PER_SECOND = 100;

/** Times a command from start to exit. */
export async function measure(
  command: string,
  args: string[],
  cwd?: string,
  env?: NodeJS.ProcessEnv,
): Promise<Measurement> {
  const started = performance.now();
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  let peak = 0;
  let ticks = 0;
  // The browser is killed at the end, so its time never reaches its parent's account and has to be sampled.
  const sampler = setInterval(() => {
    const tree = treeOf(child.pid!);
    peak = Math.max(peak, sum(tree.map(kilobytesOf)));
    ticks = Math.max(ticks, sum(tree.map(ticksOf)));
  }, SAMPLE_MS);
  const [status] = await once(child, 'close');
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`);
  return {
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: ticks ? ticks / TICKS_PER_SECOND : null,
    megabytes: peak ? peak / 1024 : null,
  };
}

export const treeKilobytes = (root: number): number => sum(treeOf(root).map(kilobytesOf));

const sum = (values: number[]): number => values.reduce((all, value) => all + value, 0);

const kilobytesOf = (pid: number): number => numberIn(`/proc/${pid}/smaps_rollup`, /^Pss:\s+(\d+)/m);

/** Its own user and system time, and those of the children that it has waited for. */
const ticksOf = (pid: number): number =>
  sum(
    [11, 12, 13, 14].map((skipped) =>
      numberIn(`/proc/${pid}/stat`, new RegExp(`\\) (?:\\S+ ){${skipped}}(\\d+)`)),
    ),
  );

function treeOf(root: number): number[] {
  const pids = existsSync('/proc')
    ? readdirSync('/proc')
        .filter((name) => /^\d+$/.test(name))
        .map(Number)
    : [];
  const parents = new Map(pids.map((pid) => [pid, numberIn(`/proc/${pid}/stat`, /\) \S (\d+)/)]));
  const isUnder = (pid: number | undefined): boolean =>
    Boolean(pid) && (pid === root || isUnder(parents.get(pid!)));
  return pids.filter(isUnder);
}

function numberIn(file: string, pattern: RegExp): number {
  try {
    return Number(pattern.exec(readFileSync(file, 'utf8'))?.[1] ?? 0);
  } catch {
    // The process has just ended.
    return 0;
  }
}
