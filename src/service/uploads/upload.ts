import { randomBytes } from 'node:crypto';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { refuseField, type Refusal } from '../faults.ts';
import type { Media } from '../guards/identify-media.ts';
import type { Storage } from '../storage/storage.ts';
import { positionAt, type Table, type TableSpec } from '../store/table.ts';

/** The id in a reference to an upload. An extension may follow it, since a plan knows a LUT by its ".cube". */
export const uploadIdIn = (reference: string): string | undefined =>
  /^(upl_[\da-f]{24})(?:\.\w+)?$/.exec(reference)?.[1];

/** A file that jobs can name: one that a client sent, or that a job downloaded or made for its plan. */
export type Upload = {
  id: string;
  name: string;
  bytes: number;
  /** Null for whatever ffmpeg must not be given. */
  media: Media | null;
  /** Retention counts from here. */
  usedAt: string;
  /** The job with which it is deleted, until another job names it. */
  madeBy?: string;
};

type WithUploads = { uploads: Table<Upload> };

export const UPLOADS: TableSpec<Upload> = {
  name: 'uploads',
  positionsOf: ({ id, usedAt, madeBy }) => ({
    used: positionAt(usedAt, id),
    ...(madeBy && { [madeBy]: positionAt(usedAt, id) }),
  }),
};

const uploadFolder = (id: string): string => `uploads/${id}`;
/** Each has a folder to itself, so that nothing of another client's is found beside it. */
export const uploadKey = ({ id, name }: Upload): string => `${uploadFolder(id)}/${name}`;

/** Stores a file under its own name, with a new id. */
export async function storeUpload(
  { uploads }: WithUploads,
  storage: Storage,
  { file, signal, ...facts }: Pick<Upload, 'media' | 'madeBy'> & { file: string; signal?: AbortSignal },
): Promise<Upload> {
  const id = `upl_${randomBytes(12).toString('hex')}`;
  const { size: bytes } = await stat(file);
  const upload = { id, name: path.basename(file), bytes, usedAt: new Date().toISOString(), ...facts };
  // The row comes first, so that the sweep finds the file whatever happens next. Nobody knows the id yet.
  await uploads.update(id, () => upload);
  await storage.put(uploadKey(upload), file, signal);
  return upload;
}

export async function removeUpload({ uploads }: WithUploads, storage: Storage, id: string): Promise<void> {
  await storage.remove(uploadFolder(id));
  await uploads.update(id, () => undefined);
}

/** Starts an upload's retention again. Returns undefined if it is gone. */
export const keepUpload = (
  { uploads }: WithUploads,
  id: string,
  jobId: string,
): Promise<Upload | undefined> =>
  uploads.update(
    id,
    (upload) =>
      upload && {
        ...upload,
        usedAt: new Date().toISOString(),
        madeBy: upload.madeBy === jobId ? jobId : undefined,
      },
  );

export const missingUpload = (field: PropertyKey[], id: string): Refusal =>
  refuseField(
    field,
    `is ${id}, but there is no such upload. It may have expired or been deleted.\nUpload the file again.`,
  );
