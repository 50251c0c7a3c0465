// Cuts clips from the held-out shows with this selector, with another build's and at random, and shuffles them for a
// judge. Usage: judging-sheet.ts OTHER/dist/src/index.js OUT. The judge sees OUT/sheet-*.txt, and never OUT/key.json.
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { selectHighlights } from '../../src/highlights/select-highlights.ts';
import type { Sentence } from '../../src/text/sentences/find-sentences.ts';
import { readSentences } from '../../src/text/sentences/read-sentences.ts';
import { readTranscript } from '../../src/transcript/read-transcript.ts';
import { dataFile, HELD_OUT_SHOWS, readIndex, seededRandom, showOf } from './labels.ts';

/** Every third episode of each show is judged. */
const STRIDE = 3;
const SHEET_CLIPS = 45;
const RANDOM_MS = 55_000;

const [otherBuild = '', out = 'out/judging'] = process.argv.slice(2);
const other = (await import(pathToFileURL(otherBuild).href)) as { selectHighlights: typeof selectHighlights };
const random = seededRandom(7);
const spoken = (sentences: Sentence[]): string =>
  sentences
    .map(({ speaker, text }, at) =>
      speaker && speaker !== sentences[at - 1]?.speaker ? `[${speaker}] ${text}` : text,
    )
    .join(' ');

const index = await readIndex();
const clips = [];
for (const show of HELD_OUT_SHOWS) {
  for (const { file, genre } of index
    .filter((each) => showOf(each.file) === show)
    .filter((_, at) => at % STRIDE === 0)) {
    const transcript = await readTranscript(dataFile('conversations', file));
    const { sentences } = readSentences(transcript);
    const starts = sentences.filter(({ startMs }) => startMs + RANDOM_MS < sentences.at(-1)!.endMs);
    const { startMs } = starts[Math.floor(random() * starts.length)]!;
    const chosen = {
      ours: await selectHighlights(transcript),
      other: await other.selectHighlights(transcript),
      random: [{ segments: [{ startMs, endMs: startMs + RANDOM_MS }], hook: '', hashtags: [], score: 0 }],
    };
    for (const [selector, highlights] of Object.entries(chosen)) {
      for (const { segments, hook, hashtags, score } of highlights) {
        const range = segments[0]!;
        const inside = sentences.filter(
          (each) => each.startMs >= range.startMs - 1 && each.endMs <= range.endMs + 1,
        );
        const next = sentences.indexOf(inside.at(-1)!) + 1;
        const text = `(${genre})\nHOOK: ${hook || '(none)'}\nTAGS: ${hashtags.join(' ') || '(none)'}\n${spoken(inside)}\n   NEXT, NOT IN THE CLIP: ${spoken(sentences.slice(next, next + 3)).slice(0, 220)}\n`;
        clips.push({ order: random(), text, key: { selector, file, ...range, score } });
      }
    }
  }
}
clips.sort((a, b) => a.order - b.order);
await mkdir(out, { recursive: true });
await writeFile(path.join(out, 'key.json'), JSON.stringify(clips.map(({ key }) => key)));
for (let from = 0; from < clips.length; from += SHEET_CLIPS) {
  const items = clips.slice(from, from + SHEET_CLIPS).map(({ text }, at) => `# ${from + at} ${text}`);
  await writeFile(path.join(out, `sheet-${from / SHEET_CLIPS + 1}.txt`), items.join(''));
}
