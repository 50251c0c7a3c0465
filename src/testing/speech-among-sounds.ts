import { expect } from 'vitest';
import type { TimeRange } from '../text/word.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { detectSpeech } from '../speech/sound/detect-speech.ts';
import type { SoundOptions } from '../speech/sound/read-sound.ts';
import { readTranscript } from '../transcript/read-transcript.ts';

const SPEECH_MS = 12_000;
const NOTE = 'pow(2,mod(floor(t*2)*5,12)/12)';
const MELODY = `0.2*exp(-4*mod(t,0.5))*(sin(2*PI*t*220*${NOTE})+0.4*sin(2*PI*t*440*${NOTE}))`;

/** 5 s of silence, 5 s of noise and 15 s of a tune, as a source for ffmpeg's `lavfi`. */
export const NO_SPEECH = `aevalsrc='if(lt(t,5),0,if(lt(t,10),0.1*(random(0)-0.5),${MELODY}))':d=25:s=16000`;

/** Writes the start of the demo's talk, then sound with no speech in it. */
export async function writeSpeechAmongSounds(file: string) {
  await ffmpeg([
    ...['-t', `${SPEECH_MS}ms`, '-i', 'public/demo/demo.mp4', '-f', 'lavfi', '-i', NO_SPEECH],
    ...['-filter_complex', '[0:a][1:a]concat=v=0:a=1', '-ar', '16000', '-ac', '1', fileArg(file)],
  ]);
}

/** Checks that the detector in use finds the words of that file, and nothing after them. */
export async function expectOnlySpeechFound(file: string, options: SoundOptions = {}) {
  const media = await probeMedia(file);
  const runs = (await detectSpeech(media, [{ startMs: 0, endMs: media.durationMs }], options)).flat();
  const words = (await readTranscript('public/demo/demo.json')).words.filter(
    ({ endMs }) => endMs < SPEECH_MS,
  );
  const isFound = (word: TimeRange) =>
    runs.some((run) => run.startMs < word.endMs && run.endMs > word.startMs);
  expect(words.filter(isFound).length / words.length).toBeGreaterThan(0.95);
  expect(runs.filter(({ startMs }) => startMs > SPEECH_MS)).toEqual([]);
}
