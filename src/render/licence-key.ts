import { divertRetryLogs } from './remotion-internals/divert-retry-logs.ts';

/** The user's Remotion licence key, if one is set, for a call that reports a render with it. */
export function licenceKey(): string | undefined {
  const key = process.env.REMOTION_LICENSE_KEY || undefined;
  if (key) divertRetryLogs();
  return key;
}
