import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { STATUSES, type Job } from './jobs/job.ts';
import type { Table } from './store/table.ts';

export type Metrics = {
  registry: Registry;
  requestSeconds: Histogram<'method' | 'route' | 'status'>;
  taskSeconds: Histogram<'step' | 'outcome'>;
  pipelineSeconds: Counter<'step'>;
  webhooks: Counter<'outcome'>;
};

/** The number of jobs is the whole deployment's. The rest is this process's own. */
export function createMetrics(jobs: Table<Job>): Metrics {
  const registry = new Registry();
  const registers = [registry];
  new Gauge({
    name: 'reelwright_jobs',
    help: 'Jobs on record, by status.',
    labelNames: ['status'],
    registers,
    async collect() {
      // The other figures matter most during an outage, so this one is then left out.
      const counts = await Promise.all(STATUSES.map((status) => jobs.count(status))).catch(() => []);
      this.reset();
      counts.forEach((count, index) => this.set({ status: STATUSES[index] }, count));
    },
  });
  new Gauge({
    name: 'process_resident_memory_bytes',
    help: 'Resident memory of this process, without its pipeline, browser and ffmpeg.',
    registers,
    collect() {
      this.set(process.memoryUsage.rss());
    },
  });
  return {
    registry,
    requestSeconds: new Histogram({
      name: 'reelwright_http_request_seconds',
      help: 'Time until a response begins.',
      labelNames: ['method', 'route', 'status'],
      buckets: [0.005, 0.025, 0.1, 0.5, 5, 60],
      registers,
    }),
    taskSeconds: new Histogram({
      name: 'reelwright_task_seconds',
      help: 'Time of each attempt at a task, with its files and records.',
      labelNames: ['step', 'outcome'],
      buckets: [1, 5, 15, 60, 300, 1800],
      registers,
    }),
    pipelineSeconds: new Counter({
      name: 'reelwright_pipeline_seconds_total',
      help: 'The part of that time that was spent in the library.',
      labelNames: ['step'],
      registers,
    }),
    webhooks: new Counter({
      name: 'reelwright_webhook_attempts_total',
      help: 'Attempts to deliver a webhook.',
      labelNames: ['outcome'],
      registers,
    }),
  };
}
