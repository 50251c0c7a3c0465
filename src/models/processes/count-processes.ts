import { usableMemory } from '../../media/usable-memory.ts';
import { allowedCores } from '../allowed-cores.ts';

/** Each holds a copy of its model, so further cores become further threads. */
const MOST_PROCESSES = 4;
const BYTES_PER_PROCESS = 1.5 * 2 ** 30;

/** How many processes should share so many tasks, and how many threads each may use. */
export function countProcesses(tasks: number): { processes: number; threads: number } {
  const cores = allowedCores();
  const processes = Math.max(
    1,
    Math.min(tasks, cores, MOST_PROCESSES, Math.floor(usableMemory() / BYTES_PER_PROCESS)),
  );
  return { processes, threads: Math.floor(cores / processes) };
}
