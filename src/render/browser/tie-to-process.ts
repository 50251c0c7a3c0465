import type { HeadlessBrowser } from '@remotion/renderer';
import { spawn } from 'node:child_process';

type Send = (method: string) => Promise<{ value: { processInfo: { type: string; id: number }[] } }>;

/**
 * Ends the browser if this process is killed outright, which it would otherwise outlive for ever. A shell waits on
 * a pipe that closes when we die. Windows needs none: Node puts its children in a job that ends with it.
 */
export async function tieToProcess(browser: HeadlessBrowser): Promise<void> {
  if (process.platform === 'win32') return;
  const { value } = await (browser.connection.send as unknown as Send).call(
    browser.connection,
    'SystemInfo.getProcessInfo',
  );
  const pid = value.processInfo.find(({ type }) => type === 'browser')!.id;
  const watcher = spawn('sh', ['-c', 'read line || kill -9 "$0"', String(pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  watcher.on('error', () => {}).unref();
  watcher.stdin.on('error', () => {});
  browser.on('closed-silent', () => watcher.stdin.end('\n'));
}
