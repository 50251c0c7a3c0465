import { beforeAll, expect, it, vi } from 'vitest';
import { markRecording } from '../files/recording-mark.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import type { SpeechSettings } from '../options/groups/speech.ts';
import { makeNumberedRecording } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { spokenWords } from '../testing/spoken-words.ts';
import { transcriptFromWords } from '../transcript/transcript-from-words.ts';
import { findFirstPass } from './find-first-pass.ts';
import { readHearingNote, writeHearingNote } from './hearing-note.ts';
import { hearingOf } from './improve-transcript.ts';
import { loadTranscript } from './load-transcript.ts';
import type { Recording } from './open-recording.ts';
import { saveTranscript } from './save-transcript.ts';

const at = scratch();
const hearing = { model: 'base', vocabulary: ['Reelwright'], language: 'de' };
const speech = { transcriber: 'local' } as SpeechSettings;
const words = spokenWords('eins zwei drei').map((word, index) => ({
  ...word,
  speaker: 'A',
  rough: index > 0,
}));
let recording: Recording;

beforeAll(async () => {
  vi.stubEnv('REELWRIGHT_NO_DOWNLOAD', '1');
  const [file, out] = [at('talk.mp4'), at('out')];
  await makeNumberedRecording(file, { seconds: 2 });
  recording = { media: await probeMedia(file), out, mark: await markRecording(file, out) } as Recording;
});

it('goes on from a stored first pass, with its accurate words and its options', async () => {
  const file = await saveTranscript(recording, { ...transcriptFromWords(words), hearing });
  const wanted = { need: 'always', choosing: { clips: { count: 1, lengthMs: 1000 } } } as const;
  for (const given of [{ more: true, source: {} }, { source: { transcript: file } }]) {
    const loaded = await loadTranscript(recording, wanted, { ...given, speech } as never, {});
    expect(loaded).toMatchObject({ file, transcript: { hearing, language: 'de' } });
    expect(loaded!.transcript.words.map(({ rough }) => Boolean(rough))).toEqual([false, true, true]);
  }
  expect(await findFirstPass({ ...recording, audioTrack: 2 }, speech, {})).toBeNull();
  expect(await findFirstPass(recording, { ...speech, language: 'fr' }, {})).toBeNull();
  await saveTranscript(recording, transcriptFromWords(words.slice(0, 1)));
  expect(await findFirstPass(recording, speech, {})).toBeNull();
});

it('takes the stored options as defaults', () => {
  expect(hearingOf({ hearing }, {})).toEqual(hearing);
  expect(hearingOf({ hearing }, { model: 'medium', language: 'nl', vocabulary: ['Ana'] })).toEqual({
    model: 'medium',
    language: 'nl',
    vocabulary: ['Reelwright', 'Ana'],
  });
});

it.each(['someone/whisper', '../models/mine'])('does not take the model %s from a note', async (model) => {
  await writeHearingNote(at('out/other.json'), { ...hearing, model });
  expect(await readHearingNote(at('out/other.json'))).toEqual({ ...hearing, model: undefined });
});
