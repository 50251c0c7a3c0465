import { readFile, stat, writeFile } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import { cacheDir } from '../../files/cache-dir.ts';
import { discardIfDamaged, writeSealed } from '../../files/cache-seal.ts';
import { codeFingerprint } from '../../files/code-fingerprint.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import type { MediaInfo } from '../media-info.ts';
import { findFfmpeg } from '../tools/find-ffmpeg.ts';

let code: string | undefined;

/** Probing starts four programs, so its result is kept on disk until the file, ffprobe or this code changes. */
export async function probeOnce(file: string, probe: () => Promise<MediaInfo>): Promise<MediaInfo> {
  code ??= codeFingerprint(['src/media']);
  const keyNow = async (): Promise<string> =>
    fingerprint(
      code,
      await fileFingerprint(file),
      // A copy can keep a file's size and date, but not its time of change.
      (await stat(file)).ctimeMs,
      await fileFingerprint((await findFfmpeg()).ffprobe),
    );
  const key = await keyNow();
  const entry = cacheDir('probes', key);
  const known = await read(entry).catch(() => undefined);
  if (known) return known;

  const info = await probe();
  // A cache that cannot be written only costs time.
  if (wasSurveyed(info) && key === (await keyNow()))
    await writeSealed(entry, (temporary) => writeFile(temporary, serialize(info))).catch(() => {});
  return info;
}

async function read(entry: string): Promise<MediaInfo> {
  await discardIfDamaged(entry);
  return deserialize(await readFile(entry));
}

/** A survey of the sound that failed, as on a full disk, is tried again by the next run. */
const wasSurveyed = ({ audio }: MediaInfo): boolean =>
  audio.every(({ channels, isChosen }) => isChosen !== undefined || (audio.length === 1 && channels === 1));
