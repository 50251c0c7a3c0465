import { Refusal } from '../faults.ts';

const WINDOW_MS = 60_000;

/** Counts each client's requests by the minute, and throws past the limit. Its memory is cleared with each minute. */
export function createRateLimiter(perMinute: number, now: () => number = Date.now): (client: string) => void {
  const counts = new Map<string, number>();
  let endsMs = 0;
  return (client) => {
    if (now() >= endsMs) {
      counts.clear();
      endsMs = now() + WINDOW_MS;
    }
    const count = (counts.get(client) ?? 0) + 1;
    counts.set(client, count);
    if (count <= perMinute) return;
    const retryAfterSeconds = Math.ceil((endsMs - now()) / 1000);
    throw new Refusal(
      `The limit is ${perMinute} such requests a minute.\nTry again in ${retryAfterSeconds} s.`,
      {
        code: 'rate_limited',
        retryAfterSeconds,
      },
    );
  };
}
