// Times the reading of word-timed transcripts of 10 and 24 hours: npm run bench:transcripts
import { formatTranscript, type FormatOptions } from '../src/transcript/format-transcript.ts';
import { parseTranscript } from '../src/transcript/parse-transcript.ts';
import { transcriptFromWords } from '../src/transcript/transcript-from-words.ts';
import type { Transcript } from '../src/transcript/transcript.ts';

const WORD_MS = 375;
const SENTENCE = 'The ferry leaves at seven, so we should pack tonight and sleep early.'.split(' ');

function speech(hours: number): Transcript {
  const words = Array.from({ length: (hours * 3_600_000) / WORD_MS }, (_, index) => ({
    text: ` ${SENTENCE[index % SENTENCE.length]}`,
    startMs: index * WORD_MS,
    endMs: index * WORD_MS + 300,
  }));
  return transcriptFromWords(words);
}

function whisperJson({ cues }: Transcript): string {
  const segments = cues.map(({ text, startMs, endMs, words }) => ({
    start: startMs / 1000,
    end: endMs / 1000,
    text,
    words: words.map((word) => ({
      word: word.text,
      start: word.startMs / 1000,
      end: word.endMs / 1000,
      probability: 0.9,
    })),
  }));
  return JSON.stringify({ segments }, null, 2);
}

const as = (options: FormatOptions) => (transcript: Transcript) => formatTranscript(transcript, options);
const WRITERS = {
  'Whisper JSON': whisperJson,
  'Caption[]': as({ format: 'json' }),
  WebVTT: as({ format: 'vtt', wordTimes: true }),
  CSV: as({ format: 'csv', wordTimes: true }),
  SRV3: as({ format: 'srv3' }),
};

/** CPU time over all threads varies less than wall time on a busy machine. */
function timeReading(bytes: Buffer): { clock: number; cpu: number } {
  // Collect the garbage from building the file first, so that it is not charged to the reader.
  globalThis.gc?.();
  const [started, used] = [performance.now(), process.cpuUsage()];
  parseTranscript(bytes);
  const { user, system } = process.cpuUsage(used);
  return { clock: (performance.now() - started) / 1000, cpu: (user + system) / 1e6 };
}

for (const [name, write] of Object.entries(WRITERS)) {
  const columns = [10, 24].map((hours) => {
    const { clock, cpu } = timeReading(Buffer.from(write(speech(hours))));
    return `${hours} h: ${clock.toFixed(2)} s (${cpu.toFixed(2)} s of CPU)`;
  });
  console.log(`${name.padEnd(13)} ${columns.join('   ')}`);
}
