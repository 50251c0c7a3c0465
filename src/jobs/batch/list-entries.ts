import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../errors.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { isRecordingName } from '../../files/is-recording-name.ts';
import { asFileName } from '../../files/notes.ts';
import { pathFrom } from '../../files/recording-mark.ts';
import type { JobOptions } from '../../job.ts';
import { isLink } from '../../media/download/download-media.ts';
import { decodePercents, showLink } from '../../media/download/request-link.ts';
import type { Entry } from './entry.ts';
import { readFeed } from './feed/read-feed.ts';
import { folderNameOfFile, folderNameOfTitle } from './folder-name.ts';

export type Listing = { kind: 'recording' | 'folder' | 'feed'; entries: Entry[] };

export type ListOptions = JobOptions & {
  out: string;
  latest?: number;
  /** Files that options name, such as the music, which are not recordings to clip. */
  inputs: string[];
};

/** One of our own clips, such as 01-clouds.9x16.mp4. */
const RENDERED = /^\d{2,}-.*\.[\d.]+x[\d.]+\.mp4$/;

/** The recordings that a file, a link, a folder or a feed stands for. */
export async function listEntries(given: string, options: ListOptions): Promise<Listing> {
  const { out, latest } = options;
  if (!isLink(given) && (await stat(given).catch(() => undefined))?.isDirectory())
    return { kind: 'folder', entries: await listFolder(given, options) };

  const episodes = await readFeed(given, options);
  if (episodes) {
    const entries = episodes.slice(0, latest ?? 1).map((episode): Entry => ({
      media: episode.link,
      name: folderNameOfTitle(episode.title ?? linkStem(episode.link)),
      // Hosts change an episode's link from one request to the next, and keep its id.
      key: fingerprint(episode.show, episode.id),
      version: fingerprint(episode.transcripts.length > 0),
      episode,
    }));
    return { kind: 'feed', entries };
  }
  const entry = isLink(given)
    ? { media: given, name: folderNameOfTitle(linkStem(given)), key: fingerprint(given), version: '' }
    : await fileEntry(given, await readdir(path.dirname(given)).catch(() => []), out);
  return { kind: 'recording', entries: [entry] };
}

/** A file as it was given, or a link without its password and query, which may hold a token. */
export const showSource = (media: string): string =>
  !isLink(media) ? path.resolve(media) : URL.canParse(media) ? showLink(new URL(media)) : media;

export const linkStem = (link: string): string => path.posix.parse(decodePercents(showSource(link))).name;

async function listFolder(folder: string, { out, latest, inputs }: ListOptions): Promise<Entry[]> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`${folder} cannot be read (${error.code}).\nCheck its permissions.`);
  });
  const used = new Set(await Promise.all(inputs.map((file) => pathFrom(out, file))));
  // A file's companions share its name up to the first dot, which spares comparing every pair.
  const headOf = (name: string): string => asFileName(name.split('.', 1)[0]!);
  const alike = new Map<string, string[]>();
  for (const name of names) alike.set(headOf(name), [...(alike.get(headOf(name)) ?? []), name]);
  const found: { entry: Entry; changedAt: number }[] = [];
  for (const name of names.toSorted(new Intl.Collator('en', { numeric: true }).compare)) {
    if (name.startsWith('.') || !isRecordingName(name) || RENDERED.test(name)) continue;
    const file = path.join(folder, name);
    const stats = await stat(file).catch(() => undefined);
    if (!stats?.isFile()) continue;
    const entry = await fileEntry(file, alike.get(headOf(name))!, out);
    if (!used.has(entry.key)) found.push({ entry, changedAt: stats.mtimeMs });
  }
  const newest = new Set(found.toSorted((a, b) => a.changedAt - b.changedAt).slice(latest && -latest));
  return found.filter((each) => newest.has(each)).map(({ entry }) => entry);
}

async function fileEntry(file: string, neighbours: string[], out: string): Promise<Entry> {
  const { dir, base, name } = path.parse(file);
  const start = asFileName(`${name}.`);
  const beside = neighbours.filter((each) => !isRecordingName(each) && asFileName(each).startsWith(start));
  const states = await Promise.all(
    [base, ...beside.sort()].map(async (each) => {
      const stats = await stat(path.join(dir, each)).catch(() => undefined);
      return stats?.isFile() ? [[each, stats.size, Math.round(stats.mtimeMs)]] : [];
    }),
  );
  return {
    media: file,
    name: folderNameOfFile(name),
    key: await pathFrom(out, file),
    version: fingerprint(states.flat()),
  };
}
