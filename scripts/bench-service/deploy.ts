import path from 'node:path';
import { startProcess, type ServiceProcess } from '../../src/testing/service/start-process.ts';
import { startRedis } from '../../src/testing/service/start-redis.ts';
import { startS3 } from '../../src/testing/service/start-s3.ts';

/** On one machine, the API and the worker are the same process. */
export type Deployment = { api: ServiceProcess; worker: ServiceProcess };

/** Runs `work` against one `serve`, or against an API and a worker that share Redis and a bucket. */
export async function withDeployment<T>(
  { folder, isCluster }: { folder: string; isCluster: boolean },
  work: (deployment: Deployment) => Promise<T>,
): Promise<T> {
  const undo: (() => Promise<unknown>)[] = [];
  async function start(args: string[], env?: Record<string, string>): Promise<ServiceProcess> {
    // One task at a time, so that no time spent outside the renderer hides behind another task's render.
    const started = await startProcess([...args, '--concurrency', '1'], env);
    undo.unshift(started.stop);
    return started;
  }

  try {
    if (!isCluster) {
      const api = await start(['serve', '--data', folder]);
      return await work({ api, worker: api });
    }
    const redis = await startRedis(path.join(folder, 'redis'));
    undo.unshift(redis.kill);
    const s3 = await startS3(path.join(folder, 's3'));
    undo.unshift(s3.kill);
    const api = await start(['serve', '--no-worker', '--redis', redis.url, '--storage', s3.location], s3.env);
    return await work({ api, worker: await start(['worker', '--redis', redis.url], s3.env) });
  } finally {
    for (const step of undo) await step();
  }
}

/** One sample of a process's /metrics, named with its labels. */
export async function metric(process: ServiceProcess, name: string): Promise<number> {
  const lines: string[] = (await process.call('GET', '/metrics')).body.split('\n');
  return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0);
}
