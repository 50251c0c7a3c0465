import type { Credentials } from './credentials.ts';

/** An instance's next credentials are ready five minutes before its last ones expire. */
const RENEW_BEFORE_MS = 4 * 60_000;

/** Finds credentials once, and again as they near their end. While the issuer is away, those that are still good serve. */
export function keepCredentials(find: () => Promise<Credentials>): () => Promise<Credentials> {
  let held: Credentials | undefined;
  let finding: Promise<Credentials> | undefined;
  const msLeft = (): number => (held ? (held.expiresAt ?? Infinity) - Date.now() : 0);
  return async () => {
    if (msLeft() > RENEW_BEFORE_MS) return held!;
    try {
      held = await (finding ??= find().finally(() => (finding = undefined)));
    } catch (error) {
      if (msLeft() <= 0) throw error;
    }
    return held!;
  };
}
