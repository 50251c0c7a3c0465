import path from 'node:path';
import { destination, pino, stdTimeFunctions, type Logger } from 'pino';
import type { Plan } from '../clip/schema/plan-schema.ts';
import { prepareFolder } from '../files/prepare-folder.ts';
import { createMetrics, type Metrics } from './create-metrics.ts';
import { JOBS, type Job } from './jobs/job.ts';
import type { JobRequest } from './jobs/job-request.ts';
import { createMemoryQueue } from './queue/create-memory-queue.ts';
import type { TaskQueue } from './queue/task-queue.ts';
import type { ServiceSettings } from './settings.ts';
import { lockFolder } from './store/lock-folder.ts';
import { openDiskTable } from './store/open-disk-table.ts';
import type { Table, TableSpec } from './store/table.ts';
import { UPLOADS, type Upload } from './uploads/upload.ts';

/** What the API and the workers share. Above this, nothing knows whether there is one machine or many. */
export type Backend = {
  jobs: Table<Job>;
  requests: Table<JobRequest>;
  plans: Table<Plan>;
  uploads: Table<Upload>;
  queue: TaskQueue;
  log: Logger;
  metrics: Metrics;
  close: () => Promise<void>;
};

type Settings = Pick<ServiceSettings, 'redis' | 'data' | 'lease' | 'logLevel'>;
type Driver = {
  openTable: <Row>(spec: TableSpec<Row>) => Table<Row> | Promise<Table<Row>>;
  queue: TaskQueue;
  release: () => void;
};

export const dataFolder = ({ data }: Pick<Settings, 'data'>): string =>
  path.resolve(data ?? 'reelwright-data');

export async function openBackend(settings: Settings): Promise<Backend> {
  const log = pino(
    {
      level: settings.logLevel,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    // A log on a full disk must not stop the service.
    destination({ dest: process.stderr.fd, sync: true }).on('error', () => {}),
  );
  const { openTable, queue, release } = settings.redis
    ? await inRedis(settings.redis, settings.lease * 1000, log)
    : await onDisk(dataFolder(settings), log);
  const jobs = await openTable(JOBS);
  return {
    ...{ jobs, queue, log, metrics: createMetrics(jobs) },
    requests: await openTable<JobRequest>({ name: 'requests' }),
    plans: await openTable<Plan>({ name: 'plans' }),
    uploads: await openTable(UPLOADS),
    close: () => queue.close().finally(release),
  };
}

async function onDisk(folder: string, log: Logger): Promise<Driver> {
  await prepareFolder(folder);
  return {
    release: await lockFolder(folder),
    openTable: (spec) => openDiskTable(path.join(folder, 'records'), spec, (message) => log.warn(message)),
    queue: createMemoryQueue(log),
  };
}

async function inRedis(url: string, leaseMs: number, log: Logger): Promise<Driver> {
  const [{ connectRedis }, { openRedisTable }, { createBullQueue }] = await Promise.all([
    import('./store/connect-redis.ts'),
    import('./store/open-redis-table.ts'),
    import('./queue/create-bull-queue.ts'),
  ]);
  const redis = await connectRedis(url, log);
  return {
    release: () => redis.disconnect(),
    openTable: (spec) => openRedisTable(redis, spec),
    queue: createBullQueue(redis, { leaseMs, log }),
  };
}
