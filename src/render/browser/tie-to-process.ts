import type { HeadlessBrowser } from '@remotion/renderer';
import { spawn } from 'node:child_process';
import { browserPid, onBrowserClosed } from '../remotion-internals/renderer.ts';

/**
 * Ends the browser if this process is killed outright, which it would otherwise outlive for ever. A shell waits on
 * a pipe that closes when we die. Windows needs none: Node puts its children in a job that ends with it.
 */
export async function tieToProcess(browser: HeadlessBrowser): Promise<void> {
  if (process.platform === 'win32') return;
  const pid = await browserPid(browser);
  const watcher = spawn('sh', ['-c', 'read line || kill -9 "$0"', String(pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  watcher.on('error', () => {}).unref();
  watcher.stdin.on('error', () => {});
  onBrowserClosed(browser, () => watcher.stdin.end('\n'));
}
