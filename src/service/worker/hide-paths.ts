import { cacheDir } from '../../files/cache-dir.ts';
import { PACKAGE_ROOT } from '../../files/package-root.ts';

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Leaves only the name of each file on the server, in a message that a client will read. */
export function hidePaths(message: string, storage: string, styles?: string): string {
  const roots = [storage, styles ?? storage, cacheDir(), PACKAGE_ROOT]
    .sort((a, b) => b.length - a.length)
    .map(escape);
  return message.replace(new RegExp(`(?:file:)?(?:${roots.join('|')})[/\\\\](?:[\\w.@-]+[/\\\\])*`, 'g'), '');
}
