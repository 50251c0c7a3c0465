// A batch remembers its work in `.reelwright/`, a file for each plan, so runs at once never write the same one.
import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Posts } from '../../clip/schema/post-platforms.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { notesFolder, readNote } from '../../files/notes.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { ClipResult } from '../../render/render-result.ts';

/** A clip's words for posting. */
export type ClipTexts = {
  hook: string | null;
  description: string;
  hashtags: string[];
  text: string;
  posts: Posts;
};

/** What was made from one plan. On disk its paths are relative to the results, so that the folder can be moved. */
export type BatchRecord = {
  /** The recording's `Entry.key`. */
  key: string;
  name: string;
  source: string;
  /** The episode's title in its feed. */
  episode?: string;
  plan: string;
  chapters?: string;
  /** A fingerprint of the recording, options and files that it was planned from. */
  planned: string;
  /** If `more` made it: the `Entry.version` whose clips it adds to. */
  addsTo?: string;
  /** A fingerprint of the render options and of every file, once all are rendered. */
  rendered?: string;
  clips: ClipResult[];
  texts: Record<string, ClipTexts>;
  contactSheet?: string;
  savedAt: number;
};

const folderOf = (out: string): string => path.join(notesFolder(out), 'batch');

function mapPaths(record: BatchRecord, change: (file: string) => string): BatchRecord {
  const { plan, chapters, contactSheet, clips } = record;
  return {
    ...record,
    plan: change(plan),
    chapters: chapters && change(chapters),
    contactSheet: contactSheet && change(contactSheet),
    clips: clips.map((clip) => ({
      ...clip,
      files: clip.files.map((file) => ({ ...file, path: change(file.path) })),
      subtitles: clip.subtitles?.map(change),
      covers: clip.covers?.map(change),
      post: clip.post && change(clip.post),
    })),
  };
}

/** Oldest first. One that is damaged is left out, and its recording is done again. */
export async function readRecords(out: string): Promise<BatchRecord[]> {
  const records: BatchRecord[] = [];
  for (const name of await readdir(folderOf(out)).catch(() => [])) {
    const record = name.startsWith('.')
      ? undefined
      : await readNote<BatchRecord>(path.join(folderOf(out), name));
    if (record?.plan && Array.isArray(record.clips))
      records.push(mapPaths(record, (file) => path.resolve(out, file)));
  }
  return records.sort((a, b) => a.savedAt - b.savedAt);
}

export async function saveRecord(out: string, record: BatchRecord): Promise<void> {
  const saved = mapPaths({ ...record, savedAt: Date.now() }, (file) => path.relative(out, file));
  await writeWhole(path.join(folderOf(out), `${fingerprint(saved.plan)}.json`), JSON.stringify(saved));
}

/** Each file's size and date, or a folder's files'. Null for what is not there. */
export async function statesOf(files: string[], depth = 1): Promise<unknown[]> {
  return Promise.all(
    files.map(async (file) => {
      const stats = await stat(file).catch(() => undefined);
      if (!stats?.isDirectory()) return stats ? [stats.size, Math.round(stats.mtimeMs)] : null;
      const names = depth > 0 ? (await readdir(file)).filter((name) => !name.startsWith('.')).sort() : [];
      return [
        names,
        await statesOf(
          names.map((name) => path.join(file, name)),
          depth - 1,
        ),
      ];
    }),
  );
}
