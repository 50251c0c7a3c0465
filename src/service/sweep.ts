import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { hasEnded } from './jobs/job.ts';
import { requestFiles } from './jobs/request-files.ts';
import { removeJob } from './jobs/remove-job.ts';
import { dueTickets } from './jobs/transitions.ts';
import type { Service } from './service.ts';
import { rowsOf } from './store/table.ts';
import { keepUpload, removeUpload, uploadIdIn } from './uploads/upload.ts';

const HOUR_MS = 3_600_000;
const SWEEP_EVERY_MS = 15_000;
/** No upload or copy that is still going began this long ago. */
const ABANDONED_MS = 24 * HOUR_MS;

/** Sweeps now, and again every little while. Returns the function that stops it. */
export function startSweeping(service: Service): () => Promise<void> {
  const everyMs = Math.min(SWEEP_EVERY_MS, Math.max(250, (service.settings.retention * HOUR_MS) / 2));
  let timer: NodeJS.Timeout | undefined;
  let sweeping: Promise<void>;
  async function sweep(): Promise<void> {
    for (const chore of [requeueOpenJobs, removeExpired, clearStaging])
      await chore(service, Date.now()).catch((error: unknown) =>
        service.log.warn({ err: error }, 'sweep failed'),
      );
    timer = setTimeout(() => void (sweeping = sweep()), everyMs);
  }
  sweeping = sweep();
  return () => sweeping.then(() => clearTimeout(timer));
}

/** Queues what the records say is due, oldest first: all of it after a restart, and otherwise any ticket that was lost. */
export async function requeueOpenJobs({ jobs, queue }: Service): Promise<void> {
  const tickets = [];
  for await (const job of rowsOf(jobs, 'open')) tickets.push(dueTickets(job));
  for (const ofOneJob of tickets.reverse()) await queue.add(ofOneJob);
}

export async function removeExpired(service: Service, nowMs: number): Promise<void> {
  const { jobs, uploads, storage, settings } = service;
  const cutoff = new Date(nowMs - settings.retention * HOUR_MS).toISOString();
  for await (const job of rowsOf(jobs, 'closed', cutoff)) await removeJob(service, storage, job);

  let needed: Map<string, string> | undefined;
  for await (const { id, madeBy } of rowsOf(uploads, 'used', cutoff)) {
    needed ??= await uploadsInUse(service);
    const user = needed.get(id) ?? (madeBy && (await jobs.get(madeBy))?.id);
    await (user ? keepUpload(service, id, user) : removeUpload(service, storage, id));
  }
}

/** For each upload that a job has yet to work with, that job's id. */
async function uploadsInUse({ jobs, requests }: Service): Promise<Map<string, string>> {
  const users = new Map<string, string>();
  for await (const job of rowsOf(jobs, 'open')) {
    const request = hasEnded(job) ? undefined : await requests.get(job.requestId);
    for (const { file } of request ? requestFiles(request) : []) users.set(uploadIdIn(file) ?? file, job.id);
  }
  return users;
}

async function clearStaging({ storage: { local } }: Service, nowMs: number): Promise<void> {
  for (const name of local ? await readdir(local.staging) : []) {
    const entry = path.join(local!.staging, name);
    const stats = await stat(entry).catch(() => undefined);
    if (stats && stats.ctimeMs < nowMs - ABANDONED_MS) await rm(entry, { recursive: true, force: true });
  }
}
