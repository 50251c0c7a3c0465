import { stat } from 'node:fs/promises';

/** By path. A version survives a rename, and a missing file has none. */
export type FileVersions = Map<string, string | undefined>;

export async function versionOf(file: string): Promise<string | undefined> {
  const stats = await stat(file).catch(() => undefined);
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

export const versionsOf = async (files: string[]): Promise<FileVersions> =>
  new Map(await Promise.all(files.map(async (file) => [file, await versionOf(file)] as const)));

export async function hasChanged(versions: FileVersions): Promise<boolean> {
  const now = await versionsOf([...versions.keys()]);
  return [...versions].some(([file, version]) => now.get(file) !== version);
}

/** The files that have gone, each with the new one that is the same file. */
export function findRenames(before: FileVersions, now: FileVersions): [string, string][] {
  return [...before].flatMap(([from, version]) => {
    const [to] = [...now].find(([file, each]) => version && each === version && !before.has(file)) ?? [];
    return to && !now.has(from) ? [[from, to] as [string, string]] : [];
  });
}
