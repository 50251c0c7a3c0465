import { readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { wordsOf, spreadWords } from '../../src/speech/align/spread-words.ts';
import { detectSpeech, NO_MODEL } from '../../src/speech/sound/detect-speech.ts';
import { joinRanges } from '../../src/speech/sound/ranges.ts';
import { readSound, SAMPLE_RATE } from '../../src/speech/sound/read-sound.ts';
import { encodeWav } from '../../src/speech/voices/encode-wav.ts';
import { withCues, type Transcript } from '../../src/transcript/transcript.ts';

/** A cue runs on over a shorter pause. */
const CUE_PAUSE_MS = 300;
const SPEECH_LEVEL = 0.05;

async function readAll(file: string): Promise<Float32Array> {
  const media = await probeMedia(file);
  return readSound(media, [{ startMs: 0, endMs: media.durationMs }], {});
}

function atLevel(samples: Float32Array, level: number): Float32Array {
  const gain = level / Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length);
  return samples.map((sample) => sample * gain);
}

/** Lays music so many dB under the speech, by the RMS level of each whole file. */
export async function mixUnderMusic(
  speech: string,
  music: string,
  decibels: number,
  file: string,
): Promise<string> {
  const bed = atLevel(await readAll(music), SPEECH_LEVEL / 10 ** (decibels / 20));
  const mixed = atLevel(await readAll(speech), SPEECH_LEVEL).map(
    (sample, at) => sample + bed[at % bed.length]!,
  );
  await writeFile(file, encodeWav([mixed], SAMPLE_RATE));
  return file;
}

/** Joins utterances, with gaps of 0.5 to 2.5 s, and gives a cue to each phrase of the clean sound. */
export async function spliceReaders(
  folder: string,
  file: string,
  count = Infinity,
): Promise<{ file: string; transcript: Transcript }> {
  const parts: Float32Array[] = [];
  for (const [index, name] of (await readdir(folder)).sort().slice(0, count).entries())
    parts.push(
      atLevel(await readAll(path.join(folder, name)), SPEECH_LEVEL),
      new Float32Array(SAMPLE_RATE * (0.5 + (index % 3))),
    );
  await writeFile(file, encodeWav(parts, SAMPLE_RATE));

  const media = await probeMedia(file);
  const [runs] = await detectSpeech(media, [{ startMs: 0, endMs: media.durationMs }], {}, NO_MODEL);
  const cues = joinRanges(runs!, CUE_PAUSE_MS).map((run) => ({
    ...run,
    text: 'Speech',
    words: spreadWords(wordsOf('Speech'), [run]),
  }));
  return { file, transcript: withCues({ format: 'srt', wordTimed: false }, cues) };
}
