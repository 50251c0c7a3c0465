import { copyFile } from 'node:fs/promises';
import path from 'node:path';
import type { Word } from '../../src/text/word.ts';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { runProcess } from '../../src/media/run-process.ts';
import { transcribe } from '../../src/jobs/transcribe.ts';
import { obtainModel, resolveModel } from '../../src/speech/whisper/obtain-model.ts';
import { readTranscript } from '../../src/transcript/read-transcript.ts';
import { percent, type Bench, type Row } from './bench.ts';
import { compareWords } from './compare-words.ts';

type Run = { words: Word[]; language?: string; seconds: number; cpuSeconds: number };

/** Times run from loading the model to the last word. Downloading and converting it are left out. */
export async function evaluateTranscription(
  { folder, work, python }: Bench,
  models: string[],
): Promise<Row[]> {
  const reference = await readTranscript(path.join(folder, 'lecture.whisper.json'));
  // A copy is a new recording, of which the cache knows nothing.
  const copy = async (name: string): Promise<string> => {
    const file = path.join(work, `${name.replace(/\W/g, '-')}.webm`);
    await copyFile(path.join(folder, 'lecture.webm'), file);
    return file;
  };

  const rows: Row[] = [];
  for (const model of models) {
    const media = await copy(model);
    const { durationMs } = await probeMedia(media);
    const add = (tool: string, { words, language = '', seconds, cpuSeconds }: Run): void => {
      const { wordErrorRate, medianMs, ninetiethMs } = compareWords(words, reference.words);
      const speed = `${(durationMs / 1000 / seconds).toFixed(1)}×`;
      rows.push({
        tool,
        model,
        language,
        differ: percent(wordErrorRate),
        medianMs,
        ninetiethMs,
        speed,
        cpuSeconds: Math.round(cpuSeconds),
      });
    };

    const source = await resolveModel(model);
    await obtainModel(source, {});
    const [began, cpu] = [performance.now(), process.cpuUsage()];
    const transcript = await transcribe({ media, model });
    const { user, system } = process.cpuUsage(cpu);
    add('Reelwright', {
      ...transcript,
      seconds: (performance.now() - began) / 1000,
      cpuSeconds: (user + system) / 1e6,
    });

    if (!python) continue;
    const { stdout } = await runProcess(python, [
      '-B',
      path.join(import.meta.dirname, 'peer.py'),
      source.name,
      media,
    ]);
    add('faster-whisper', JSON.parse(stdout.toString()));
  }
  return rows;
}
