// Measures transcription, tightening and syncing on the test recordings, beside faster-whisper and ffsubsync if they are given.
// Usage: npm run eval:speech -- [transcribe] [tighten] [takes] [sync] [train] [--model base]... [--python PYTHON_WITH_THE_PEERS]
//   [--music FOLDER_OF_TRACKS] [--only RECORDING_TO_TIGHTEN]...
import path from 'node:path';
import { parseArgs } from 'node:util';
import { withWorkFolder } from '../src/files/with-work-folder.ts';
import { evaluateSync } from './eval-speech/evaluate-sync.ts';
import { evaluateTakes } from './eval-speech/evaluate-takes.ts';
import { evaluateTightening } from './eval-speech/evaluate-tightening.ts';
import { evaluateTraining } from './eval-speech/evaluate-training.ts';
import { evaluateTranscription } from './eval-speech/evaluate-transcription.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    model: { type: 'string', multiple: true, default: ['base'] },
    python: { type: 'string' },
    music: { type: 'string' },
    only: { type: 'string', multiple: true },
  },
});
const data = process.env.REELWRIGHT_TEST_DATA;
if (!data) throw new Error('Set REELWRIGHT_TEST_DATA to the folder of test data.');
const wants = (part: string): boolean => positionals.length === 0 || positionals.includes(part);

await withWorkFolder(async (work) => {
  const bench = { folder: path.join(data, 'media'), work, python: values.python };
  if (wants('transcribe')) console.table(await evaluateTranscription(bench, values.model));
  for (const model of values.model) {
    if (wants('tighten')) console.table(await evaluateTightening(bench, model, values.only));
    if (wants('takes')) console.table(await evaluateTakes(bench, model));
    if (wants('sync')) console.table(await evaluateSync(bench, model));
  }
  if (wants('train') && values.music) console.table(await evaluateTraining(bench, values.music));
});
