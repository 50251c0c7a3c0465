// Prints the figures of a blind judging. With a folder from judging-sheet.ts that has the judge's marks.txt in it,
// it first records those marks in labels/judged.jsonl.
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { readLabels, showOf } from './labels.ts';

/** `marks` is a line of the judge's, as judging-brief.md defines it, without the id. */
type Judged = { selector: string; file: string; score: number; marks: string };

const [folder] = process.argv.slice(2);
if (folder) {
  const keys = JSON.parse(await readFile(path.join(folder, 'key.json'), 'utf8')) as object[];
  const lines = (await readFile(path.join(folder, 'marks.txt'), 'utf8')).trim().split(/\s*\n\s*/);
  const rows = lines
    .map((line) => line.split(/\s+/))
    .map(([id, ...marks]) => ({ ...keys[Number(id)], marks: marks.join('') }));
  await writeFile(
    new URL('labels/judged.jsonl', import.meta.url),
    rows
      .map((row) => `${JSON.stringify(row)}\n`)
      .sort()
      .join(''),
  );
}

function share(clips: Judged[], column: number, wanted: string): string {
  const marked = clips.filter(({ marks }) => marks[column] !== '-');
  return `${marked.filter(({ marks }) => marks[column] === wanted).length} of ${marked.length}`;
}

const judged = await readLabels<Judged>('judged');
const ours = judged.filter(({ selector }) => selector === 'ours');
const groups = {
  ...Object.fromEntries(
    ['ours', 'other', 'random'].map((name) => [name, judged.filter(({ selector }) => selector === name)]),
  ),
  ...Object.fromEntries(
    ours.map(({ file }) => [showOf(file), ours.filter((clip) => showOf(clip.file) === showOf(file))]),
  ),
  ...Object.fromEntries(
    [0, 50, 70, 80].map((from, at, all) => [
      `score from ${from}`,
      ours.filter(({ score }) => score >= from && score < (all[at + 1] ?? Infinity)),
    ]),
  ),
};
console.table(
  Object.fromEntries(
    Object.entries(groups).map(([name, clips]) => [
      name,
      {
        post: share(clips, 0, '1'),
        start: share(clips, 1, '1'),
        end: share(clips, 2, '1'),
        kept: share(clips, 3, 'K'),
        worse: share(clips, 3, 'W'),
        tags: share(clips, 4, '1'),
      },
    ]),
  ),
);
