import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { findExecutables } from '../../media/tools/find-executables.ts';
import { isRoot } from '../../media/tools/install-command.ts';
import { runProcess } from '../../media/run-process.ts';
import { until } from './api-client.ts';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A server that can be killed, and started again on the same port and files. */
export async function restartable(command: string, args: string[], ready: RegExp) {
  let child: ChildProcess;
  async function start() {
    let output = '';
    child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    child.stdout!.on('data', (text) => (output += text));
    await until(() => ready.test(output) || child.exitCode !== null, 20);
    if (child.exitCode !== null) throw new Error(`${command} did not start: ${output}`);
  }
  await start();
  return { start, kill: async () => void (child.kill('SIGKILL') && (await once(child, 'exit'))) };
}

async function installRedis() {
  const [found] = findExecutables(['redis-server']);
  if (found) return found;
  if (!isRoot()) throw new Error('This needs Redis.\nInstall it, so that redis-server is on PATH.');
  await runProcess('apt-get', ['update']).catch(() => {});
  await runProcess('apt-get', [
    'install',
    '-y',
    '--no-install-recommends',
    '-o',
    'DPkg::Lock::Timeout=120',
    'redis-server',
  ]);
  return findExecutables(['redis-server'])[0]!;
}

/** A real Redis on loopback, which writes every change to `folder` before it answers. */
export async function startRedis(folder: string) {
  const port = await freePort();
  await mkdir(folder, { recursive: true });
  const settings = {
    bind: '127.0.0.1',
    port,
    dir: folder,
    appendonly: 'yes',
    appendfsync: 'always',
    save: '',
  };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  return {
    url: `redis://127.0.0.1:${port}`,
    ...(await restartable(await installRedis(), args, /Ready to accept/)),
  };
}
