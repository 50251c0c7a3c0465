import path from 'node:path';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import type { Job } from '../options/resolve-options.ts';
import { formatChapters, type Chapter } from '../transcript/chapters.ts';
import type { Recording } from './open-recording.ts';

/** Writes the recording's chapters beside its plan, if a model found any, and gives the file. */
export async function saveChapters(
  chapters: Chapter[],
  { out, mark }: Recording,
  { onChapters, onWarning }: Job,
): Promise<{ chapters?: string }> {
  if (chapters.length === 0) return {};
  onChapters?.(chapters);
  const file = path.join(out, 'chapters.txt');
  return {
    chapters: await writeUnlessEdited(file, formatChapters(chapters), onWarning, { recording: mark }),
  };
}
