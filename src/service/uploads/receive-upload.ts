import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { checkRoom } from '../../files/check-room.ts';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import type { Service } from '../service.ts';
import { limitBody } from '../api/limit-body.ts';
import { refuseField } from '../faults.ts';
import { checkDuration } from '../guards/check-media.ts';
import { identifyMedia } from '../guards/identify-media.ts';
import { storageUnavailable, type Storage } from '../storage/storage.ts';
import { storeUpload, type Upload } from './upload.ts';

/** File systems allow 255 bytes, and a letter may take four. */
const LONGEST_STEM = 60;

/** A client's name for a file, as one that is harmless on any system and means no pattern to ffmpeg. */
export function safeFileName(given: string): string {
  const { name, ext } = path.posix.parse(given.replaceAll('\\', '/'));
  const letters = name.replace(/[^\p{L}\p{N}\p{M}_. -]+/gu, '-').replace(/^[-. ]+|[-. ]+$/g, '');
  const stem = [...letters].slice(0, LONGEST_STEM).join('') || 'upload';
  const isDevice = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return (isDevice ? `_${stem}` : stem) + (/^\.[a-z\d]{1,10}$/i.test(ext) ? ext : '');
}

/** Streams a request's body to disk, measures it there, and stores it. */
export function receiveUpload(service: Service, request: IncomingMessage, name: string): Promise<Upload> {
  const { storage, settings } = service;
  const body = limitBody(request, settings.maxUpload, '--max-upload');
  return withStagingFolder(storage, async (folder) => {
    await checkRoom(folder, Number(request.headers['content-length']) || 0);
    const file = path.join(folder, safeFileName(name));
    const output = createWriteStream(file);
    await pipeline(body, output);
    if (output.bytesWritten === 0)
      throw refuseField(
        ['body'],
        'is empty.\nSend the file as the body, as curl --data-binary @talk.mp4 does.',
      );
    const media = await identifyMedia(file);
    checkDuration(media?.durationMs ?? 0, settings.maxDuration * 1000, ['body']);
    return storeUpload(service, storage, { file, media });
  });
}

async function withStagingFolder<T>({ local }: Storage, work: (folder: string) => Promise<T>): Promise<T> {
  if (!local) return withWorkFolder(work);
  const folder = path.join(local.staging, randomUUID());
  await mkdir(folder).catch(storageUnavailable);
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
