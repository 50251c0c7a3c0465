import { InputError, messageOf } from '../../errors.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { guardedFetch } from '../guards/guarded-fetch.ts';
import { changeJob } from '../jobs/change-job.ts';
import { describeJob } from '../jobs/describe-job.ts';
import type { Job, Webhook } from '../jobs/job.ts';
import type { Ticket } from '../queue/task-queue.ts';
import type { Service } from '../service.ts';
import { signWebhook } from './sign-webhook.ts';

const RETRY_SECONDS = [1, 5, 30, 120, 600, 1800, 7200, 21_600];
const TIMEOUT_MS = 10_000;
const GONE = 410;

type Miss = { error: string; isFinal: boolean };

/** Makes one attempt to tell a client that its job has ended, and sets the time of the next if it fails. */
export async function deliverWebhook(service: Service, { jobId, round }: Ticket): Promise<void> {
  const isDue = (job?: Job): job is Job & { webhook: Webhook } =>
    job?.webhook?.status === 'pending' && job.webhook.attempts === round;
  const job = await service.jobs.get(jobId);
  if (!isDue(job)) return;

  const miss = await post(service, job);
  const waitSeconds = miss && !miss.isFinal ? RETRY_SECONDS[round] : undefined;
  const status = !miss ? 'delivered' : waitSeconds ? 'pending' : 'failed';
  await changeJob(service, jobId, (current, now) => {
    if (!isDue(current)) return current;
    const notBefore = waitSeconds && now.getTime() + waitSeconds * 1000;
    return {
      ...current,
      webhook: { ...current.webhook, status, attempts: round + 1, notBefore, error: miss?.error },
    };
  });
  service.metrics.webhooks.inc({ outcome: status === 'pending' ? 'retried' : status });
  service.log[miss ? 'warn' : 'info']({ job: jobId, status, reason: miss?.error }, 'webhook sent');
}

async function post({ settings }: Service, job: Job & { webhook: Webhook }): Promise<Miss | undefined> {
  const { baseUrl, secret = settings.webhookSecret } = job.webhook;
  if (!secret)
    return { error: 'The service has lost its --webhook-secret, so it cannot sign.', isFinal: false };
  const { webhook: _delivery, ...data } = describeJob(job, baseUrl);
  const body = JSON.stringify({ type: `job.${job.status}`, timestamp: job.finishedAt, data });
  const headers = signWebhook(secret, { id: `msg_${fingerprint(job.id, job.createdAt)}`, body });
  try {
    const response = await guardedFetch(settings.allowHost)(job.webhook.url, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await response.body?.cancel();
    if (response.ok) return undefined;
    return { error: `The receiver answered ${response.status}.`, isFinal: response.status === GONE };
  } catch (error) {
    const cause = (error instanceof Error && error.cause) || error;
    return { error: messageOf(cause) || messageOf(error), isFinal: error instanceof InputError };
  }
}
