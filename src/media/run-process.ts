import { spawn, type ChildProcessByStdio } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import path from 'node:path';
import { ReelwrightError } from '../errors.ts';

export type RunOptions = {
  signal?: AbortSignal;
  cwd?: string;
  /** Consumes standard output as it comes, instead of its being collected. The process waits for it. */
  read?: (stdout: Readable) => Promise<void>;
  /** Supplies standard input, which is closed once it settles. Bytes may be reused when their `send` has settled. */
  write?: (send: (bytes: Uint8Array) => Promise<void>) => Promise<void>;
};

export class ProcessError extends ReelwrightError {
  override name = 'ProcessError';
  readonly stderr: string;

  constructor(command: string, status: string, stderr: string) {
    super(`${path.basename(command)} failed (${status}): ${stderr.trim().split('\n').slice(-4).join('\n')}`, {
      code: 'process_failed',
    });
    this.stderr = stderr;
  }
}

const STDERR_KEPT = 64 * 1024;

/** Runs a program with no shell. Settles only once the process has gone, also after an abort. */
export async function runProcess(
  command: string,
  args: string[],
  { signal, cwd, read, write }: RunOptions = {},
): Promise<{ stdout: Buffer; stderr: string }> {
  signal?.throwIfAborted();
  const child = spawn(command, args, {
    cwd,
    stdio: [write ? 'pipe' : 'ignore', 'pipe', 'pipe'],
    windowsHide: true,
  }) as ChildProcessByStdio<Writable | null, Readable, Readable>;
  const kill = (): void => {
    child.kill('SIGKILL');
    child.stdout.destroy();
  };
  signal?.addEventListener('abort', kill);

  const chunks: Buffer[] = [];
  let stderr = '';
  child.stderr
    .setEncoding('utf8')
    .on('data', (text: string) => (stderr = (stderr + text).slice(-STDERR_KEPT)));
  if (!read) child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));

  const fail = (error: unknown): never => {
    kill();
    throw error;
  };
  // A process that stops reading has failed, and its exit status says why.
  let hasStoppedReading = false;
  const stdin = child.stdin?.on('error', () => {});
  const send = (bytes: Uint8Array): Promise<void> =>
    new Promise((resolve, reject) => {
      stdin!.write(bytes, (error) => {
        hasStoppedReading ||= Boolean(error);
        if (error) reject(error);
        else resolve();
      });
    });

  const [exit, reading, writing] = await Promise.allSettled([
    new Promise<number | string | null>((resolve, reject) => {
      child.on('error', reject).on('close', (code, killedBy) => resolve(code ?? killedBy));
    }),
    read?.(child.stdout).catch(fail),
    write?.(send).then(
      () => stdin!.end(),
      (error: unknown) => hasStoppedReading || fail(error),
    ),
  ]);
  signal?.removeEventListener('abort', kill);
  signal?.throwIfAborted();
  if (exit.status === 'rejected') throw exit.reason;
  if (reading.status === 'rejected') throw reading.reason;
  if (writing.status === 'rejected') throw writing.reason;
  if (exit.value !== 0) throw new ProcessError(command, String(exit.value), stderr);
  return { stdout: Buffer.concat(chunks), stderr };
}
