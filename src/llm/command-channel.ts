import { spawn, type ChildProcess } from 'node:child_process';
import { stat } from 'node:fs/promises';
import { stripVTControlCharacters } from 'node:util';
import { fileFingerprint } from '../files/fingerprint.ts';
import { LONGEST_REPLY, ModelError, quoteBriefly, saysTooLong } from './model-error.ts';
import { modelName, wordsOfCommand } from './model-name.ts';
import { promptText, type Channel } from './question.ts';
import type { TokenUsage } from './token-usage.ts';

type Options = { signal?: AbortSignal; timeoutMs?: number };

/** Many programs print nothing until their whole reply is ready. */
const SILENCE_MS = 20 * 60_000;
/** How sh and cmd.exe say that there is no such program, or that it cannot be run. */
const NOT_RUN = [126, 127, 9009];
const STDERR_KEPT = 2000;

/**
 * Asks a program. The shell gets the command exactly as the user wrote it, so quotes and pipes work. The prompt goes
 * only to standard input.
 */
export function commandChannel(command: string, usage: TokenUsage, options: Options): Channel {
  return {
    // A script that has been edited may answer differently.
    identity: async () => [command, await Promise.all(wordsOfCommand(command).map(versionOfFile))],
    async send(question) {
      const reply = await run(command, promptText(question), options);
      usage.requests += 1;
      return reply;
    },
  };
}

const versionOfFile = async (word: string): Promise<string | undefined> =>
  (await stat(word).catch(() => undefined))?.isFile() ? fileFingerprint(word) : undefined;

async function run(command: string, prompt: string, options: Options): Promise<string> {
  const { signal, timeoutMs = SILENCE_MS } = options;
  signal?.throwIfAborted();
  const name = modelName({ llmCommand: command });
  // In a process group of its own, so that stopping it also stops what it started.
  const child = spawn(command, { shell: true, detached: process.platform !== 'win32', windowsHide: true });
  let failure: ModelError | undefined;
  const stop = (cause?: ModelError): void => {
    failure ??= cause;
    killTree(child);
  };
  const abort = (): void => stop();
  signal?.addEventListener('abort', abort);
  const silence = setTimeout(() => {
    const problem = `${name} printed nothing for ${timeoutMs / 1000} s, and was stopped.`;
    stop(new ModelError('outage', `${problem}\nCheck that it answers without asking anything itself.`));
  }, timeoutMs);

  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    silence.refresh();
    if ((stdout += text).length > prompt.length + LONGEST_REPLY)
      stop(new ModelError('cut-off', `The reply of ${name} did not end, and was cut off.`));
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    silence.refresh();
    stderr = (stderr + text).slice(-STDERR_KEPT);
  });
  // A program may exit without reading its input. Its status says whether that is a failure.
  child.stdin.on('error', () => {}).end(prompt);

  const status = await new Promise<number | string>((resolve) => {
    child.on('error', ({ message }) => resolve(message)).on('close', (code, by) => resolve(code ?? by!));
  });
  clearTimeout(silence);
  signal?.removeEventListener('abort', abort);
  signal?.throwIfAborted();
  if (failure) throw failure;
  if (status === 0) return stripVTControlCharacters(stdout);

  const said = stripVTControlCharacters(stderr.trim() || stdout.trim()).slice(-200);
  const failed = `${name} failed (status ${status})${said && `: ${quoteBriefly(said)}`}.`;
  if (NOT_RUN.includes(Number(status)))
    throw new ModelError('setup', `${failed}\nCheck that the program is installed and on the PATH.`);
  if (saysTooLong(said)) throw new ModelError('too-long', failed);
  throw new ModelError('setup', `${failed}\nCheck that it answers a prompt that is piped to it.`);
}

function killTree(child: ChildProcess): void {
  if (child.pid === undefined) return;
  try {
    if (process.platform === 'win32') spawn('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has just exited.
  }
  child.stdout?.destroy();
  child.stderr?.destroy();
}
