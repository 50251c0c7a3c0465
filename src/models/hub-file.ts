import { createWriteStream, existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ReelwrightError } from '../errors.ts';
import { cacheDir } from '../files/cache-dir.ts';
import { discardIfDamaged, writeSealed } from '../files/cache-seal.ts';
import type { JobOptions } from '../job.ts';
import { readResuming } from '../media/download/read-resuming.ts';
import { causeOf, isPassingStatus, requestLink } from '../media/download/request-link.ts';
import { downloadsAllowed } from '../media/tools/install-download.ts';

/** The hub could not be asked, or would not answer. The message is a clause, for the caller to explain. */
export class HubError extends ReelwrightError {
  override name = 'HubError';

  constructor(message: string, { retryable = false } = {}) {
    super(message, { code: 'download_failed', retryable });
  }
}

/** A smaller file is gone before a progress bar could be read. */
const SHOWN_BYTES = 5_000_000;

export const downloadFolder = (repository: string): string =>
  cacheDir('models', 'downloads', repository.replace('/', '--'));

/**
 * The path of a file of a Hugging Face repository, or undefined if there is no such file. It is downloaded unless
 * our cache or that of Hugging Face's own tools has it.
 */
export async function hubFile(
  repository: string,
  name: string,
  job: JobOptions,
): Promise<string | undefined> {
  const file = path.join(downloadFolder(repository), name);
  await discardIfDamaged(file);
  const snapshot = await findSnapshot(repository);
  const held = [file, ...(snapshot ? [path.join(snapshot, name)] : [])].find((place) => existsSync(place));
  if (held) return held;
  try {
    if (!downloadsAllowed()) throw new HubError('REELWRIGHT_NO_DOWNLOAD is set');
    if (/^(1|true|yes|on)$/i.test(process.env.HF_HUB_OFFLINE ?? ''))
      throw new HubError('HF_HUB_OFFLINE is set');
    return (await download(repository, name, file, job)) ? file : undefined;
  } catch (error) {
    // Offline, a snapshot with the weights in it is all that there is.
    const isWhole = snapshot && existsSync(path.join(snapshot, 'model.safetensors'));
    if (error instanceof HubError && isWhole) return undefined;
    throw error;
  }
}

async function findSnapshot(repository: string): Promise<string | undefined> {
  const { HF_HUB_CACHE, HF_HOME, XDG_CACHE_HOME } = process.env;
  const home = HF_HOME || path.join(XDG_CACHE_HOME || path.join(homedir(), '.cache'), 'huggingface');
  const folder = path.join(
    HF_HUB_CACHE || path.join(home, 'hub'),
    `models--${repository.replace('/', '--')}`,
  );
  const commit = await readFile(path.join(folder, 'refs', 'main'), 'utf8').catch(() => undefined);
  return commit && path.join(folder, 'snapshots', commit.trim());
}

/** False if there is no such file. */
async function download(repository: string, name: string, file: string, job: JobOptions): Promise<boolean> {
  const { signal, onProgress } = job;
  const { HF_ENDPOINT, HF_TOKEN } = process.env;
  const hub = (HF_ENDPOINT || 'https://huggingface.co').replace(/\/+$/, '');
  if (!URL.canParse(hub)) throw new HubError('HF_ENDPOINT is not an address');
  const url = new URL(
    `${hub}/${repository}/resolve/main/${name.split('/').map(encodeURIComponent).join('/')}`,
  );
  const options = { signal, token: HF_TOKEN?.trim() };
  /** A full disk or an abort is not the hub's failure, and passes through. */
  const failAs =
    (problem: string) =>
    (error: unknown): never => {
      if (!(error instanceof ReelwrightError)) throw error;
      throw new HubError(`${problem} (${causeOf(error.cause ?? error)})`, { retryable: error.retryable });
    };

  const response = await requestLink(url, options).catch(failAs('the hub cannot be reached'));
  const { ok, status, headers } = response;
  if (!ok) {
    await response.body?.cancel();
    if (status === 404) return false;
    const hint = status === 401 ? ' (check the name, and set HF_TOKEN if it is private)' : '';
    throw new HubError(`the hub answered ${status}${hint}`, { retryable: isPassingStatus(status) });
  }
  const total = Number(headers.get('content-length'));
  const task = `Downloading ${repository} (${Math.round(total / 1e6)} MB)`;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const chunk of readResuming(url, response, options)) {
      size += chunk.length;
      if (total > SHOWN_BYTES) onProgress?.({ stage: 'download', task, progress: size / total });
      yield chunk;
    }
  }
  await writeSealed(file, (temporary) => pipeline(chunks, createWriteStream(temporary), { signal })).catch(
    failAs('the download broke off'),
  );
  return true;
}
