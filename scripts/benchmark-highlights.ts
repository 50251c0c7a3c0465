// Times the offline selector on an hour of talk: npm run bench:highlights -- TRANSCRIPT
import { selectHighlights } from '../src/highlights/select-highlights.ts';
import { readTranscript } from '../src/transcript/read-transcript.ts';

const LENGTH_MS = 3_600_000;

const { words: once } = await readTranscript(process.argv[2] ?? 'public/demo/demo.json');
const periodMs = once.at(-1)!.endMs + 1000;
const words = Array.from({ length: Math.ceil(LENGTH_MS / periodMs) }, (_, round) => round * periodMs)
  .flatMap((ms) => once.map((word) => ({ ...word, startMs: word.startMs + ms, endMs: word.endMs + ms })))
  .filter(({ endMs }) => endMs <= LENGTH_MS);

const start = performance.now();
const clips = await selectHighlights({ words });
const seconds = (performance.now() - start) / 1000;
console.log(`${clips.length} clips from ${words.length} words in ${seconds.toFixed(2)} s`);
