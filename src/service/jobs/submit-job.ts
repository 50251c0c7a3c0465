import { randomBytes } from 'node:crypto';
import pLimit from 'p-limit';
import { fingerprint } from '../../files/fingerprint.ts';
import { Refusal } from '../faults.ts';
import { checkLink } from '../guards/check-link.ts';
import { checkRequest } from '../guards/check-request.ts';
import type { Service } from '../service.ts';
import { BYTES_PER_MB } from '../settings.ts';
import { listStyles } from '../styles/list-styles.ts';
import { keepUpload, missingUpload, uploadIdIn } from '../uploads/upload.ts';
import { newWebhookSecret } from '../webhooks/sign-webhook.ts';
import { queueTickets } from './change-job.ts';
import type { Job, Terms } from './job.ts';
import type { JobRequest } from './job-request.ts';
import { requestFiles } from './request-files.ts';
import { dueTickets, newTask } from './transitions.ts';

type Submission = { request: JobRequest; idempotencyKey?: string; baseUrl: string };

const QUEUE_FULL_WAIT_SECONDS = 30;
/** One at a time, so that a burst cannot pass the queue's limit between the count and the write. */
const admission = pLimit(1);

/** Checks a request and puts it on record. Once this returns, the job survives any restart. */
export async function submitJob(
  service: Service,
  { request, idempotencyKey, baseUrl }: Submission,
): Promise<Job> {
  const { settings, jobs, requests } = service;
  // The key decides the id, so that two requests with one key meet in one row, on whichever machines they arrive.
  const id = `job_${idempotencyKey === undefined ? randomBytes(12).toString('hex') : fingerprint(idempotencyKey)}`;
  const requestId = `${id}-${fingerprint(request)}`;
  const terms = termsOf(service);

  async function admit(): Promise<Job> {
    const earlier = await jobs.get(id);
    if (earlier) return earlier;
    await checkRoom(service);
    const job: Job = {
      ...{ id, kind: request.kind, status: 'queued', requestId, terms, createdAt: new Date().toISOString() },
      ...{ tasks: [newTask()], warnings: [] },
    };
    if (request.webhook) {
      const secret = settings.webhookSecret ? undefined : newWebhookSecret();
      job.webhook = { url: request.webhook, secret, baseUrl, status: 'pending', attempts: 0 };
    }
    await requests.update(requestId, () => request);
    const stored = (await jobs.update(id, (other) => other ?? job))!;
    await queueTickets(service, dueTickets(stored));
    service.log.info({ job: id, kind: job.kind }, 'job accepted');
    return stored;
  }

  let job = await jobs.get(id);
  if (!job) {
    const styles = await listStyles(settings.styles);
    await checkRequest(request, {
      allowModel: settings.allowModel,
      styles,
      maxDurationMs: terms.maxDurationMs,
    });
    await checkAddresses(service, request, id);
    job = await admission(admit);
  }
  if (job.requestId === requestId) return job;
  throw new Refusal(
    'Idempotency-Key was used before, with another request.\nGive each request its own key.',
    {
      code: 'conflict',
      field: 'Idempotency-Key',
    },
  );
}

const termsOf = ({ settings, storage }: Service): Terms => ({
  storage: storage.location,
  styles: settings.styles,
  allowHosts: settings.allowHost,
  maxBytes: settings.maxUpload * BYTES_PER_MB,
  maxDurationMs: settings.maxDuration * 1000,
  maxAttempts: settings.maxAttempts,
  taskTimeoutMs: settings.taskTimeout * 1000,
});

async function checkAddresses(service: Service, request: JobRequest, jobId: string): Promise<void> {
  const { allowHost } = service.settings;
  if (request.webhook) checkLink(request.webhook, ['webhook'], allowHost);
  const seen = new Set<string>();
  for (const { file, field } of requestFiles(request)) {
    if (seen.has(file)) continue;
    seen.add(file);
    const id = uploadIdIn(file);
    if (!id) checkLink(file, field, allowHost);
    else if (!(await keepUpload(service, id, jobId))) throw missingUpload(field, id);
  }
}

async function checkRoom({ jobs, settings: { maxQueue } }: Service): Promise<void> {
  const [queued, running] = await Promise.all([jobs.count('queued'), jobs.count('running')]);
  if (queued + running < maxQueue) return;
  throw new Refusal(`The queue is at its limit of ${maxQueue} jobs.\nTry again when some have ended.`, {
    code: 'queue_full',
    retryAfterSeconds: QUEUE_FULL_WAIT_SECONDS,
  });
}
