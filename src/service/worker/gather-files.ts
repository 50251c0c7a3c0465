import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import type { ClipFile } from '../../clip/schema/clip-files.ts';
import { fieldPath } from '../../clip/schema/validate.ts';
import { InputError } from '../../errors.ts';
import type { TimeRange } from '../../text/word.ts';
import { Refusal } from '../faults.ts';
import { checkDuration, checkMedia, isUsedAsMedia } from '../guards/check-media.ts';
import { downloadLink } from '../guards/download-link.ts';
import { identifyMedia, type Media } from '../guards/identify-media.ts';
import type { JobRequest } from '../jobs/job-request.ts';
import { mapRequestFiles, requestFiles } from '../jobs/request-files.ts';
import { missingUpload, uploadIdIn } from '../uploads/upload.ts';
import { fetchStretches } from './fetch-stretches.ts';
import type { TaskContext } from './task-context.ts';

/** `uploadId` is absent for a link's file, which so far is on this machine alone. */
export type LocalFile = {
  path: string;
  name: string;
  media: Media | null;
  uploadId?: string;
  isPartial?: boolean;
};

/** A request with local paths in place of its uploads and links, and the length of its `source`, if it has one. */
export async function gatherRequest<Request extends JobRequest>(
  context: TaskContext,
  given: Request,
): Promise<{ request: Request; files: LocalFile[]; durationMs: number }> {
  const files = await gatherFiles(context, requestFiles(given));
  const request = mapRequestFiles(given, ({ file }) => files.get(file)!.path);
  // A header may give no length, or a false one.
  const durationMs = request.kind === 'render' ? 0 : await context.run('measure', { file: request.source });
  checkDuration(durationMs, context.job.terms.maxDurationMs, ['source']);
  return { request, files: [...files.values()], durationMs };
}

/**
 * Brings files to this machine, and checks each for its use. They are returned by the reference that names them.
 * Of an upload in a bucket that `stretches` lists, only those may be fetched.
 */
export async function gatherFiles(
  context: TaskContext,
  files: ClipFile[],
  stretches?: Map<string, TimeRange[]>,
): Promise<Map<string, LocalFile>> {
  const gathered = new Map<string, LocalFile>();
  for (const named of files) {
    const id = uploadIdIn(named.file);
    const local =
      gathered.get(named.file) ??
      (await (id ? fromStorage(context, id, named, stretches?.get(named.file)) : fromLink(context, named)));
    if (isUsedAsMedia(named)) checkMedia(local, named.field, context.job.terms.maxDurationMs);
    gathered.set(named.file, local);
  }
  return gathered;
}

async function fromStorage(
  context: TaskContext,
  id: string,
  { field }: ClipFile,
  stretches?: TimeRange[],
): Promise<LocalFile> {
  const upload = await context.backend.uploads.get(id);
  if (!upload) throw missingUpload(field, id);
  const {
    storage,
    sources,
    folder,
    hooks: { signal },
  } = context;
  const facts = { name: upload.name, media: upload.media, uploadId: id };
  if (stretches && !storage.local && !sources.has(id)) {
    const file = path.join(await mkdtemp(path.join(folder, 'part-')), upload.name);
    if (await fetchStretches(storage, upload, { stretches, file, signal }))
      return { ...facts, path: file, isPartial: true };
  }
  return { ...facts, path: await sources.borrow(storage, upload, signal) };
}

async function fromLink(
  { job, folder, allowHosts, hooks }: TaskContext,
  named: ClipFile,
): Promise<LocalFile> {
  const options = { ...hooks, dir: path.join(folder, 'links'), allowHosts, maxBytes: job.terms.maxBytes };
  const file = await downloadLink(named.file, options).catch((error: unknown) => {
    const field = fieldPath(named.field);
    throw error instanceof InputError ? new Refusal(`${field}: ${error.message}`, { field }) : error;
  });
  return { path: file, name: path.basename(file), media: await identifyMedia(file) };
}
