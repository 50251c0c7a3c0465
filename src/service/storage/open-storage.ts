import { messageOf, SetupError } from '../../errors.ts';
import { Unavailable } from '../faults.ts';
import type { Storage } from './storage.ts';

export async function openStorage(location: string): Promise<Storage> {
  return location.startsWith('s3://')
    ? (await import('./open-s3-storage.ts')).openS3Storage(location)
    : (await import('./open-folder-storage.ts')).openFolderStorage(location);
}

/** For start-up, when the operator is there to read the cause. */
export async function checkStorage({ check, location }: Storage): Promise<void> {
  await check().catch((error: unknown) => {
    while (error instanceof Unavailable) error = error.cause;
    if (error instanceof SetupError) throw error;
    throw new SetupError(
      `${location} cannot be used: ${messageOf(error)}.\nCheck that it exists, and for a bucket the AWS_ variables.`,
    );
  });
}
