import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { transcribe } from '../../src/jobs/transcribe.ts';
import { findFillers } from '../../src/editing/tighten/find-disfluencies.ts';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { planClips } from '../../src/planning/plan-clips.ts';
import { matchWords } from '../../src/speech/align/match-words.ts';
import { totalLength } from '../../src/speech/sound/ranges.ts';
import { readSound, SAMPLE_RATE } from '../../src/speech/sound/read-sound.ts';
import { transcribeRanges } from '../../src/speech/transcribe/transcribe-ranges.ts';
import { encodeWav } from '../../src/speech/voices/encode-wav.ts';
import { lettersOf } from '../../src/text/fold.ts';
import { languageOfSpeech } from '../../src/text/languages/language-of-speech.ts';
import type { Word } from '../../src/text/word.ts';
import type { Bench, Row } from './bench.ts';
import { spliceReaders } from './mix-sound.ts';

const RECORDINGS = [
  'voices/fillers.flac',
  'media/spacewalk.flac',
  'voices/phone-call.flac',
  'voices/meeting-dev00.flac',
  'voices/meeting-dev01.flac',
  'footage/screencast.mp4',
  'media/lecture.webm',
  'readers',
];
const READERS_UTTERANCES = 12;

/**
 * Tightens each recording, and transcribes the result verbatim. That counts the fillers that are left, and lists the
 * captioned words that are no longer heard, among which any harmed word must be.
 */
export async function evaluateTightening(
  { folder, work }: Bench,
  model: string,
  only: string[] = [],
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const name of only.length > 0 ? only : RECORDINGS) {
    const out = path.join(work, path.parse(name).name);
    const file =
      name === 'readers'
        ? (await spliceReaders(path.join(folder, '../voices/readers'), `${out}.wav`, READERS_UTTERANCES)).file
        : path.join(folder, '..', name);
    const { plan } = await planClips({
      media: file,
      model,
      mode: 'cleanup',
      crop: 'center',
      language: 'en',
      out,
    });
    const { segments, captions = [] } = plan.clips[0]!;
    const tightened = `${out}-tight.wav`;
    await writeFile(
      tightened,
      encodeWav([await readSound(await probeMedia(file), segments, {})], SAMPLE_RATE),
    );

    const [before, after] = [await hearAll(file, model), await hearAll(tightened, model)];
    const plain = (await transcribe({ media: file, model, language: 'en', speakers: false })).words;
    const fillers = (words: Word[]): number =>
      findFillers(words, languageOfSpeech({ words, language: 'en' })).size;
    rows.push({
      recording: name,
      seconds: (totalLength(segments) / 1000).toFixed(1),
      words: captions.length,
      'fillers before': fillers(before),
      'fillers after': fillers(after),
      'words cut': missing(plain, captions),
      'no longer heard': missing(
        captions.filter((word) => !unmatched(captions, before).includes(word)),
        after,
      ),
    });
  }
  return rows;
}

async function hearAll(file: string, model: string): Promise<Word[]> {
  const media = await probeMedia(file);
  const whole = [{ startMs: 0, endMs: media.durationMs }];
  return (await transcribeRanges(media, whole, { model, language: 'en', verbatim: true })).words;
}

function unmatched(words: Word[], others: Word[]): Word[] {
  const [ours = [], theirs = []] = [words, others].map((list) => list.map(({ text }) => lettersOf(text)));
  const found = new Set(matchWords(ours, theirs).map(([at]) => at));
  return words.filter((_, at) => !found.has(at));
}

const missing = (words: Word[], others: Word[]): string =>
  unmatched(words, others)
    .map(({ text, startMs }) => `${text.trim()}@${(startMs / 1000).toFixed(1)}`)
    .join(' ');
