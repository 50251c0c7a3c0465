import { writeFile } from 'node:fs/promises';
import pLimit from 'p-limit';
import { cachedFile } from '../../files/cached-file.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import type { JobOptions } from '../../job.ts';
import type { Line } from '../translate/open-translator.ts';
import { castVoices } from './cast-voices.ts';
import type { Synthesizer, VoiceOptions } from './voice-options.ts';

export type RecordOptions = VoiceOptions & JobOptions & { language: string };

/** Has each line said in its speaker's voice, and gives the sound files. They are cached, so a stopped job resumes. */
export async function recordLines(lines: Line[], options: RecordOptions): Promise<string[]> {
  const synthesizer: Synthesizer =
    options.synthesizer === 'openai'
      ? (await import('./open-openai-voices.ts')).openOpenAiVoices(options)
      : (await import('./open-piper.ts')).openPiper(options);
  const speakers = [...new Set(lines.map(({ speaker }) => speaker))];
  const usual = (): Promise<string[]> => synthesizer.voicesFor(options.language);
  const cast = await castVoices(speakers, options.voice ?? [], usual, options.onWarning);

  const limit = pLimit(synthesizer.concurrency);
  const failures: unknown[] = [];
  const files: string[] = [];
  const record = async ({ text, speaker }: Line): Promise<string> => {
    options.signal?.throwIfAborted();
    const voice = cast.get(speaker)!;
    const name = `${fingerprint(await synthesizer.identify(voice), text)}.wav`;
    return cachedFile(['voices', name], async (file) => writeFile(file, await synthesizer.say(text, voice)));
  };
  let done = 0;
  // After a failure no line is begun, but those under way are finished: they are paid for.
  const attempt = async (line: Line, index: number): Promise<void> => {
    if (failures.length > 0) return;
    try {
      files[index] = await record(line);
      options.onProgress?.({ stage: 'speak', task: 'Speaking', progress: ++done / lines.length });
    } catch (error) {
      failures.push(error);
    }
  };
  await Promise.all(lines.map((line, index) => limit(attempt, line, index)));
  await synthesizer.close();
  if (failures.length > 0) throw failures[0];
  return files;
}
