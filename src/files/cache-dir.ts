import { homedir } from 'node:os';
import path from 'node:path';

/** A folder in the user's cache, which `REELWRIGHT_CACHE` moves. It may not exist yet. */
export function cacheDir(...parts: string[]): string {
  return path.resolve(process.env.REELWRIGHT_CACHE || path.join(systemCache(), 'reelwright'), ...parts);
}

function systemCache(): string {
  if (process.platform === 'darwin') return path.join(homedir(), 'Library', 'Caches');
  if (process.platform === 'win32')
    return process.env.LOCALAPPDATA ?? path.join(homedir(), 'AppData', 'Local');
  return process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache');
}
