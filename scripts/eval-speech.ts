// Measures transcription and syncing on the test recordings, beside faster-whisper and ffsubsync if they are given.
// Usage: npm run eval:speech -- [transcribe] [sync] [--model base]... [--python PYTHON_WITH_THE_PEERS]
import path from 'node:path';
import { parseArgs } from 'node:util';
import { withWorkFolder } from '../src/files/with-work-folder.ts';
import { evaluateSync } from './eval-speech/evaluate-sync.ts';
import { evaluateTranscription } from './eval-speech/evaluate-transcription.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { model: { type: 'string', multiple: true, default: ['base'] }, python: { type: 'string' } },
});
const data = process.env.REELWRIGHT_TEST_DATA;
if (!data) throw new Error('Set REELWRIGHT_TEST_DATA to the folder of test data.');
const wants = (part: string): boolean => positionals.length === 0 || positionals.includes(part);

await withWorkFolder(async (work) => {
  const bench = { folder: path.join(data, 'media'), work, python: values.python };
  if (wants('transcribe')) console.table(await evaluateTranscription(bench, values.model));
  if (wants('sync')) console.table(await evaluateSync(bench));
});
