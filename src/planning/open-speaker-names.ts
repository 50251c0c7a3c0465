import path from 'node:path';
import { InputError } from '../errors.ts';
import { checkInputFile } from '../files/check-input-file.ts';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import type { JobOptions } from '../job.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import type { Vector } from '../numbers/vectors.ts';
import type { SpeakerNames } from '../options/parse-speakers.ts';
import { withVoiceEncoder } from '../speech/diarise/embed/with-voice-encoder.ts';
import { matchVoiceprints } from '../speech/diarise/voiceprints/match-voiceprints.ts';
import { formatSavedVoice, readSavedVoice } from '../speech/diarise/voiceprints/saved-voice.ts';
import {
  bestSpeechOf,
  takeVoiceprint,
  VOICEPRINT_MS,
} from '../speech/diarise/voiceprints/take-voiceprint.ts';
import { checkHasSound } from '../speech/sound/read-sound.ts';
import type { Word } from '../text/word.ts';
import { nameOf } from './introduce-speakers.ts';
import type { Recording } from './open-recording.ts';

/** Gives the names by the labels of these words, and saves the voice of each who was named by a label. */
export type NameSpeakers = (recording: Recording, words?: Word[]) => Promise<SpeakerNames>;

/** Reads the samples and saved voices among the names, so that a bad one is refused before the slow work. */
export async function openSpeakerNames(names: SpeakerNames = {}, job: JobOptions): Promise<NameSpeakers> {
  const byLabel = Object.fromEntries(Object.entries(names).filter(([, { voice }]) => voice === undefined));
  const samples = new Map<string, Vector>();
  for (const [key, { name, voice }] of Object.entries(names)) {
    if (voice === undefined) continue;
    const print = await readVoice(voice, job);
    if (print) samples.set(key, print);
    else job.onWarning?.(`${name} cannot be known by voice without a voice model, and gets no name.`);
  }

  return async (recording, words = []) => {
    const labels = [...new Set(words.flatMap(({ speaker }) => speaker ?? []))];
    const wanted = labels.filter((label) => samples.size > 0 || nameOf(byLabel, label));
    const prints = await printsOf(wanted, recording, words, job);
    for (const [label, print] of prints) {
      const name = nameOf(byLabel, label);
      if (!name) continue;
      const file = path.join(recording.out, 'voices', `${fileStem(name)}.json`);
      await writeUnlessEdited(file, formatSavedVoice(print), undefined, { recording: recording.mark });
    }

    const matches = matchVoiceprints(samples, prints);
    const byVoice = [...samples.keys()].flatMap((key) => {
      const [label, { name, title, voice }] = [matches.get(key), names[key]!];
      if (label !== undefined && !nameOf(byLabel, label)) return [[label, { name, title }] as const];
      job.onWarning?.(
        label === undefined
          ? `No speaker is surely the voice in ${voice}, so nobody is named ${name}.\nName them by their label in options.speakers, such as "A=${name}".`
          : `The voice in ${voice} is speaker ${label}, who is already named ${nameOf(byLabel, label)}, so nobody is named ${name}.`,
      );
      return [];
    });
    return { ...byLabel, ...Object.fromEntries(byVoice) };
  };
}

const fileStem = (name: string): string =>
  [...name.replace(/[^\p{L}\p{N}\p{M}]+/gu, '-').replace(/^-|-$/g, '')].slice(0, 60).join('') || 'speaker';

/** Undefined where there is no model. */
async function readVoice(file: string, job: JobOptions): Promise<Vector | undefined> {
  await checkInputFile(file, 'voice sample');
  if (/\.json$/i.test(file)) return readSavedVoice(file);
  const media = await probeMedia(file, job);
  checkHasSound(media, job);
  return withVoiceEncoder(job, async (encoder) => {
    if (encoder.name === 'spectrum') return undefined;
    const start = { startMs: 0, endMs: Math.min(media.durationMs, VOICEPRINT_MS.most) };
    const print = await takeVoiceprint(media, [start], encoder, job);
    if (print) return print;
    throw new InputError(
      `${file} has under ${VOICEPRINT_MS.least / 1000} s of sound.\nGive about 10 s of the person speaking alone.`,
      { field: 'options.speakers' },
    );
  });
}

async function printsOf(
  labels: string[],
  { media, audioTrack }: Recording,
  words: Word[],
  job: JobOptions,
): Promise<Map<string, Vector>> {
  const prints = new Map<string, Vector>();
  if (labels.length === 0 || media.audio.length === 0) return prints;
  // A missing model has been reported wherever it mattered: in labelling the words, or in reading a sample.
  await withVoiceEncoder({ ...job, onWarning: undefined }, async (encoder) => {
    for (const label of encoder.name === 'spectrum' ? [] : labels) {
      const print = await takeVoiceprint(media, bestSpeechOf(label, words), encoder, { ...job, audioTrack });
      if (print) prints.set(label, print);
    }
  });
  return prints;
}
