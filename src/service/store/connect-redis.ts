import { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { messageOf, SetupError } from '../../errors.ts';
import { Unavailable } from '../faults.ts';

const COMMAND_TIMEOUT_MS = 5000;
/** Long enough for a Redis that is started at the same moment. */
const FIRST_CONNECTION_MS = 10_000;

export function redisUnavailable(cause: unknown): never {
  throw new Unavailable('Redis cannot be reached.\nTry again later.', { cause });
}

/** A connection that comes back by itself, and meanwhile fails each command at once, so that no request hangs. */
export async function connectRedis(url: string, log: Logger): Promise<Redis> {
  const redis = new Redis(url, {
    retryStrategy: (tries) => Math.min(tries * 100, 1000),
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_TIMEOUT_MS,
  });
  let lastError: unknown = 'it does not answer';
  redis.on('error', (error) => (lastError = error));
  const isReady = await new Promise((resolve) => {
    redis.once('ready', () => resolve(true));
    setTimeout(resolve, FIRST_CONNECTION_MS, false).unref();
  });
  if (!isReady) {
    redis.disconnect();
    throw new SetupError(
      `Redis at ${new URL(url).host} cannot be used: ${messageOf(lastError)}.\nStart it, or check --redis.`,
    );
  }

  const noticeLoss = (): unknown => redis.once('reconnecting', () => log.warn('lost Redis'));
  noticeLoss();
  redis.on('ready', () => {
    log.info('Redis is back');
    noticeLoss();
  });
  // Some hosted servers do not offer INFO's every section.
  const persistence = await redis.info('persistence').catch(() => '');
  if (persistence.includes('aof_enabled:0'))
    log.warn('Redis has appendonly off, so its restart may lose jobs');
  return redis;
}
