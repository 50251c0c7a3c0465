import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';

/** Far above any template, so that a large bundle beside them is not read. */
const LARGEST_BYTES = 2 ** 20;

/** The template files in a folder: those that import "reelwright/template" and have a default export. */
export async function findOwnTemplates(folder: string): Promise<string[]> {
  const found: string[] = [];
  for (const name of (await readdir(folder)).filter((each) => /^[^.].*\.[jt]sx$/i.test(each)).sort()) {
    const file = path.join(folder, name);
    const stats = await stat(file).catch(() => null);
    if (!stats?.isFile() || stats.size > LARGEST_BYTES) continue;
    const code = await readFile(file, 'utf8').catch(() => '');
    if (/from\s*['"]reelwright\/template['"]/.test(code) && /export\s+default\b/.test(code)) found.push(file);
  }
  return found;
}
