import { useEffect, useState } from 'react';

export type Fetched<Value> = {
  value?: Value;
  /** The value for an earlier key, while that for this one is on its way. */
  stale?: Value;
  error?: Error;
};

/**
 * Fetches a value whenever `key` changes, and gives up on one that is no longer wanted. With no key, it fetches
 * nothing. What is in `cache` is used at once.
 */
export function useFetched<Value>(
  key: string | undefined,
  fetchValue: (signal: AbortSignal) => Promise<Value>,
  cache?: Map<string, Value>,
): Fetched<Value> {
  const [last, setLast] = useState<{ key: string; value?: Value; error?: Error }>();
  // `key` stands for all that `fetchValue` depends on.
  useEffect(() => {
    if (key === undefined) return;
    if (cache?.has(key)) return setLast({ key, value: cache.get(key) });
    const controller = new AbortController();
    fetchValue(controller.signal).then(
      (value) => {
        cache?.set(key, value);
        if (!controller.signal.aborted) setLast({ key, value });
      },
      (error: Error) => controller.signal.aborted || setLast({ key, error }),
    );
    return () => controller.abort();
  }, [key]);

  if (key === undefined) return {};
  if (cache?.has(key)) return { value: cache.get(key) };
  return last?.key === key ? last : { stale: last?.value };
}
