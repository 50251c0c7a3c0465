import { writeFile } from 'node:fs/promises';
import { beforeEach, expect, it, vi } from 'vitest';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { isolateModelCaches } from '../../testing/isolate-model-caches.ts';
import { scratch } from '../../testing/scratch.ts';
import { parseTranscript } from '../../transcript/parse-transcript.ts';
import { transcriptFromWords } from '../../transcript/transcript-from-words.ts';
import { encodeWav } from '../voices/encode-wav.ts';
import { diarise } from './diarise.ts';

const at = scratch();
isolateModelCaches(at);
beforeEach(() => void vi.stubEnv('REELWRIGHT_VOICE_MODEL', 'none'));

const RATE = 16_000;
const TURN_SECONDS = 4;

/** Turns of a buzz at each pitch, with the vibrato and the syllables of a voice, and eight words to a turn. */
async function hum(...pitches: number[]) {
  const turns = pitches.map((hz) =>
    Float32Array.from({ length: TURN_SECONDS * RATE }, (_, sample) => {
      const seconds = sample / RATE;
      const phase = hz * (seconds + 0.004 * Math.sin(9 * seconds));
      return 0.2 * ((phase % 1) - 0.5) * (1.2 + Math.sin(25 * seconds));
    }),
  );
  const file = at(`${pitches.join('-')}.wav`);
  await writeFile(file, encodeWav(turns, RATE));
  const words = Array.from({ length: pitches.length * 8 }, (_, word) => ({
    text: ' word',
    startMs: word * 500,
    endMs: word * 500 + 450,
  }));
  return { media: await probeMedia(file), transcript: transcriptFromWords(words) };
}

const labels = ({ words }: { words: { speaker?: string }[] }) =>
  words.map(({ speaker = '-' }) => speaker).join('');

it('tells a high voice from a low one with no model, and labels the first to speak A', async () => {
  const { media, transcript } = await hum(220, 100, 220, 100);
  const labelled = await diarise(media, transcript, {});
  expect(labels(labelled)).toBe('AAAAAAAABBBBBBBB'.repeat(2));
  for (const cue of labelled.cues) expect(new Set(labels(cue))).toEqual(new Set(cue.speaker));
});

it('keeps the text and times of subtitles that it labels', async () => {
  const { media } = await hum(220, 100, 220, 100);
  const cues = [0, 4, 8, 12].map((second, cue) => {
    const [from, to] = [second, second + 4].map((time) => `00:00:${String(time).padStart(2, '0')},000`);
    return `${cue + 1}\n${from} --> ${to}\none two three\nfour five six\n`;
  });
  const transcript = parseTranscript(cues.join('\n'));
  expect((await diarise(media, transcript, {})).cues).toMatchObject(
    transcript.cues.map(({ text, startMs, endMs }, cue) => ({ text, startMs, endMs, speaker: 'ABAB'[cue] })),
  );
});

it('says that the model cannot be had, and does not claim that one voice is one person', async () => {
  vi.stubEnv('REELWRIGHT_VOICE_MODEL', '');
  vi.stubEnv('REELWRIGHT_NO_DOWNLOAD', '1');
  const { media, transcript } = await hum(120, 120);
  const onWarning = vi.fn();
  expect(await diarise(media, transcript, { onWarning })).toBe(transcript);
  expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/no voice model[^]*REELWRIGHT_VOICE_MODEL/)]]);
  expect(labels(await diarise(media, transcript, { speakerCount: 1 }))).toBe('A'.repeat(16));
});

it("leaves a transcript's own labels, and says that the count was not used", async () => {
  const { media, transcript } = await hum(220, 100);
  const named = transcriptFromWords(transcript.words.map((word) => ({ ...word, speaker: 'Host' })));
  const onWarning = vi.fn();
  expect(await diarise(media, named, { speakerCount: 2, onWarning })).toBe(named);
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining('options.speakerCount is not used'));
});

it('refuses a setting that names nothing, or another file', async () => {
  const { media, transcript } = await hum(120);
  vi.stubEnv('REELWRIGHT_VOICE_MODEL', at('gone'));
  await expect(diarise(media, transcript, {})).rejects.toThrow('There is no voice model at');
  vi.stubEnv('REELWRIGHT_VOICE_MODEL', media.file);
  await expect(diarise(media, transcript, {})).rejects.toThrow('is damaged, or is another model');
});
