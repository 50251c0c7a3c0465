export type Start = <T>(task: () => Promise<T>) => Promise<T>;

/**
 * Runs `work`, which may start tasks beside itself. The first failure aborts the rest, and is thrown only once
 * all of them have stopped, so that no process is left writing to a folder that is about to be removed.
 */
export async function together<T>(
  outer: AbortSignal | undefined,
  work: (start: Start, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  outer?.throwIfAborted();
  const controller = new AbortController();
  const follow = (): void => controller.abort(outer!.reason);
  outer?.addEventListener('abort', follow);
  const running: Promise<unknown>[] = [];
  const start: Start = (task) => {
    const result = task();
    running.push(result.catch((error: unknown) => controller.abort(error)));
    return result;
  };

  const result = start(() => work(start, controller.signal));
  while (running.length > 0) await running.pop();
  outer?.removeEventListener('abort', follow);
  controller.signal.throwIfAborted();
  return result;
}
