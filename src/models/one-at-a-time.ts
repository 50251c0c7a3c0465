import pLimit, { type LimitFunction } from 'p-limit';

const queues = new Map<string, LimitFunction>();

/** Jobs in one process that want the same model take turns, so that the first fetches it for all. */
export function oneAtATime<T>(key: string, work: () => Promise<T>): Promise<T> {
  if (!queues.has(key)) queues.set(key, pLimit(1));
  return queues.get(key)!(work);
}
