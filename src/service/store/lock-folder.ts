import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { InputError } from '../../errors.ts';
import { fingerprint } from '../../files/fingerprint.ts';

/**
 * Keeps a second service on this machine out of a folder, and returns the function that lets go. The lock is a
 * local socket, which stops answering the moment its process dies, where a process id may be given out again.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const name = `reelwright-${fingerprint(await realpath(folder))}`;
  const address = process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : path.join(tmpdir(), `${name}.sock`);
  const probe = connect(address);
  const isHeld = await once(probe, 'connect').then(
    () => true,
    () => false,
  );
  probe.destroy();
  if (isHeld) {
    throw new InputError(
      `${folder} is in use by another "reelwright serve".\nStop that one, choose another --data, or share the work through --redis.`,
    );
  }
  if (process.platform !== 'win32') await rm(address, { force: true });
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(address), 'listening');
  return () => void server.close();
}
