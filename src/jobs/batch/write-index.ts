import { existsSync } from 'node:fs';
import path from 'node:path';
import { notesFolder } from '../../files/notes.ts';
import { withLock } from '../../files/with-lock.ts';
import { writeUnlessEdited } from '../../files/write-unless-edited.ts';
import type { JobOptions } from '../../job.ts';
import type { IndexFiles } from './batch-result.ts';
import { formatIndexCsv, formatIndexJson, type IndexedClip } from './format-index.ts';
import { readRecords, type BatchRecord } from './records.ts';

/** Lists every clip that any run has made in `out` and that is still there, as index.json and index.csv. */
export function writeIndex(out: string, { onWarning }: JobOptions): Promise<IndexFiles> {
  return withLock(path.join(notesFolder(out), 'index.lock'), async () => {
    const listed = (await readRecords(out)).flatMap(clipsOf);
    // Two plans of one recording may name the same clip, whose files are then the later one's.
    const latest = new Map(listed.map((clip) => [path.join(path.dirname(clip.plan), clip.id), clip]));
    const { compare } = new Intl.Collator('en', { numeric: true });
    const clips = [...latest.values()].sort(
      (a, b) => compare(a.recording, b.recording) || compare(a.id, b.id),
    );
    return {
      json: await writeUnlessEdited(path.join(out, 'index.json'), formatIndexJson(clips), onWarning),
      csv: await writeUnlessEdited(path.join(out, 'index.csv'), formatIndexCsv(clips), onWarning),
    };
  });
}

function clipsOf({ name, source, episode, plan, clips, texts }: BatchRecord): IndexedClip[] {
  return clips.flatMap(
    ({ id, title, score, durationMs, segments, doubts, files, covers = [], subtitles = [], post }) => {
      const present = files.filter((file) => existsSync(file.path));
      if (present.length === 0 && (files.length > 0 || !existsSync(plan))) return [];
      const coverOf = (video: string): string | null =>
        covers.find((cover) => cover.startsWith(video.replace(/mp4$/, ''))) ?? null;
      return {
        ...{ recording: name, episode: episode ?? null, id, title, score, durationMs, segments },
        files: present.map(({ aspect, path: video }) => ({ aspect, path: video, cover: coverOf(video) })),
        ...{ subtitles, post: post ?? null, ...texts[id]!, doubts, source, plan },
      };
    },
  );
}
