import { createWriteStream, existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Dispatcher } from 'undici';
import { messageOf } from '../errors.ts';
import { cacheDir } from '../files/cache-dir.ts';
import { writeWhole } from '../files/write-whole.ts';
import type { JobOptions } from '../job.ts';
import { downloadsAllowed } from '../media/tools/install-download.ts';

/** The hub could not be asked, or would not answer. The message is a clause, for the caller to explain. */
export class HubError extends Error {
  override name = 'HubError';
}

const RETRIES = 3;
const RETRY_WAIT_MS = 500;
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

/** False if there is no such file. A download that breaks off carries on from where it was. */
async function download(repository: string, name: string, file: string, job: JobOptions): Promise<boolean> {
  const { signal, onProgress } = job;
  const { HF_ENDPOINT, HF_TOKEN } = process.env;
  const hub = (HF_ENDPOINT || 'https://huggingface.co').replace(/\/+$/, '');
  const url = `${hub}/${repository}/resolve/main/${name.split('/').map(encodeURIComponent).join('/')}`;
  const { fetch } = await import('undici');
  const dispatcher = await openDispatcher();

  const get = async (from: number): ReturnType<typeof fetch> => {
    const headers = {
      'accept-encoding': 'identity',
      ...(HF_TOKEN && { authorization: `Bearer ${HF_TOKEN.trim()}` }),
      ...(from > 0 && { range: `bytes=${from}-` }),
    };
    const response = await fetch(url, { headers, signal, dispatcher }).catch((error: Error) => {
      signal?.throwIfAborted();
      throw new HubError(`the hub cannot be reached (${messageOf(error.cause ?? error)})`);
    });
    if (response.ok || response.status === 404) return response;
    const hint = response.status === 401 ? ' (check the name, and set HF_TOKEN if it is private)' : '';
    throw new HubError(`the hub answered ${response.status}${hint}`);
  };

  try {
    const first = await get(0);
    if (!first.ok) return false;
    const total = Number(first.headers.get('content-length'));
    const task = `Downloading ${repository} (${Math.round(total / 1e6)} MB)`;
    const chunks = async function* (): AsyncGenerator<Uint8Array> {
      for (let [size, attempt] = [0, 0]; ; attempt++) {
        try {
          const response = attempt === 0 ? first : await get(size);
          if (!response.ok) throw new Error('the file has gone');
          // A server that knows no ranges starts again.
          let position = response.status === 206 ? size : 0;
          for await (const chunk of response.body ?? []) {
            yield chunk.subarray(Math.max(0, size - position));
            size = Math.max(size, (position += chunk.length));
            if (total > SHOWN_BYTES) onProgress?.({ stage: 'download', task, progress: size / total });
          }
          return;
        } catch (error) {
          signal?.throwIfAborted();
          if (attempt === RETRIES) throw new HubError(`the download broke off (${messageOf(error)})`);
          await sleep(RETRY_WAIT_MS * attempt);
        }
      }
    };
    await writeWhole(file, (temporary) => pipeline(chunks, createWriteStream(temporary), { signal }));
    return true;
  } finally {
    await dispatcher.destroy();
  }
}

/** Node's own fetch ignores HTTPS_PROXY and NO_PROXY. */
async function openDispatcher(): Promise<Dispatcher> {
  const { Agent, EnvHttpProxyAgent } = await import('undici');
  const hasProxy = Object.entries(process.env).some(([name, value]) => /^https?_proxy$/i.test(name) && value);
  return hasProxy ? new EnvHttpProxyAgent() : new Agent();
}
