import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

export type Measurement = {
  seconds: number;
  /** The peak of the proportional set size, summed over the process and all under it. Linux only. */
  megabytes: number | null;
};

const SAMPLE_MS = 400;

/** Times a command from start to exit. */
export async function measure(command: string, args: string[], cwd?: string): Promise<Measurement> {
  const started = performance.now();
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, treeKilobytes(child.pid!))), SAMPLE_MS);
  const [status] = await once(child, 'close');
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - started) / 1000, megabytes: peak ? peak / 1024 : null };
}

export function treeKilobytes(root: number): number {
  const pids = existsSync('/proc')
    ? readdirSync('/proc')
        .filter((name) => /^\d+$/.test(name))
        .map(Number)
    : [];
  const parents = new Map(pids.map((pid) => [pid, numberIn(`/proc/${pid}/stat`, /\) \S (\d+)/)]));
  const isUnder = (pid: number | undefined): boolean =>
    Boolean(pid) && (pid === root || isUnder(parents.get(pid!)));
  return pids
    .filter(isUnder)
    .reduce((sum, pid) => sum + numberIn(`/proc/${pid}/smaps_rollup`, /^Pss:\s+(\d+)/m), 0);
}

function numberIn(file: string, pattern: RegExp): number {
  try {
    return Number(pattern.exec(readFileSync(file, 'utf8'))?.[1] ?? 0);
  } catch {
    // The process has just ended.
    return 0;
  }
}
