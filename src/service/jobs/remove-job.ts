import type { Backend } from '../open-backend.ts';
import type { Storage } from '../storage/storage.ts';
import { rowsOf } from '../store/table.ts';
import { removeUpload } from '../uploads/upload.ts';
import { jobFolder, type Job } from './job.ts';

/** Removes all that a job has left, but not its record. */
export async function removeTraces(
  backend: Backend,
  storage: Storage,
  { id, requestId }: Job,
): Promise<void> {
  await storage.remove(jobFolder(id));
  for await (const upload of rowsOf(backend.uploads, id)) await removeUpload(backend, storage, upload.id);
  await backend.plans.update(requestId, () => undefined);
  await backend.requests.update(requestId, () => undefined);
}

/** Removes a job that has ended. The record goes last, so that the sweep finishes a removal that was cut short. */
export async function removeJob(backend: Backend, storage: Storage, job: Job): Promise<void> {
  await removeTraces(backend, storage, job);
  await backend.jobs.update(job.id, () => undefined);
  backend.log.info({ job: job.id }, 'job removed');
}
