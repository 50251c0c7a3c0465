import { createWriteStream } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../errors.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { planPath } from '../../plan-file/plan-path.ts';
import { freeName } from './free-name.ts';
import type { NamedFiles } from './named-files.ts';
import { checkLength } from './read-json-body.ts';

/** Over half an hour of uncompressed sound. */
const MAX_SOUND_BYTES = 512 * 2 ** 20;
const SOUND_FILE = /\.(mp3|m4a|aac|wav|flac|ogg|opus)$/i;

/** Copies a sound that the user picked into the plan's folder, and gives its path for the plan. */
export async function storeUpload(
  request: IncomingMessage,
  name: string,
  files: NamedFiles,
): Promise<string> {
  checkLength(request, MAX_SOUND_BYTES);
  const unusable = new InputError(`${name} is not a sound file.\nChoose an MP3, M4A, WAV, FLAC or Ogg file.`);
  if (!SOUND_FILE.test(name)) throw unusable;
  const file = freeName(path.join(files.folder, 'sounds', name.replace(/[\\/:*?"<>|\p{Cc}]|^\./gu, '_')));
  await writeWhole(file, async (temporary) => {
    await pipeline(request, createWriteStream(temporary));
    const media = await probeMedia(temporary).catch(() => null);
    if (!media?.audio.length) throw unusable;
  });
  files.admit(file);
  return planPath(files.folder, file);
}
