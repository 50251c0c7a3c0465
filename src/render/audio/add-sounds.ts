import { decibelsToGain, type PlacedSound } from '../../clip/sound/place-sounds.ts';
import { decodeAudio } from '../../media/decode/decode-audio.ts';
import type { CheckedClip } from '../checked-clip.ts';
import { findSpeech } from './find-speech.ts';
import { loudnessOf } from './loudness-of.ts';
import { measureSteps } from './measure-steps.ts';
import {
  applyGain,
  CHANNELS,
  CLICK_SAMPLES,
  frameToSample,
  msToSamples,
  rise,
  SAMPLE_RATE,
  SoundFile,
} from './sound-file.ts';

type Options = {
  /** The loudness of the speech, in LUFS. */
  loudness: number;
  /** Provides a silent scratch file of the given length. */
  scratch: (length: number) => SoundFile;
  signal: AbortSignal;
};

/** A sound too short to have a loudness is taken to be this far under its peak. */
const USUAL_CREST_DB = 10;
/** The end of a loop dissolves into its start over this long. */
const LOOP_SEAM = msToSamples(30);

/** Mixes voices over the recording, which ducks under them, and then the music and effects under both. */
export async function addSounds(
  checked: CheckedClip,
  sounds: PlacedSound[],
  mix: SoundFile,
  options: Options,
): Promise<void> {
  const voices = sounds.filter(({ role }) => role === 'voice');
  if (voices.length > 0) {
    const spoken = options.scratch(mix.length);
    for (const voice of voices) await addSound(checked, voice, spoken, () => 0, options);
    const depthAt = await findSpeech(
      spoken,
      options.loudness + Math.min(...voices.map(({ levelDb }) => levelDb)),
    );
    const duckDb = Math.max(...voices.map((voice) => voice.duckDb));
    await mix.scale(0, mix.length, (position) => decibelsToGain(-duckDb * depthAt(position)));
    for await (const [position, block] of spoken.blocks()) mix.add(position, block);
  }
  const others = sounds.filter(({ role }) => role !== 'voice');
  const depthAt = others.some(({ duckDb }) => duckDb > 0) ? await findSpeech(mix, options.loudness) : () => 0;
  for (const sound of others) await addSound(checked, sound, mix, depthAt, options);
}

async function addSound(
  { media, timeline }: CheckedClip,
  sound: PlacedSound,
  output: SoundFile,
  depthAt: (position: number) => number,
  { loudness, scratch, signal }: Options,
): Promise<void> {
  const at = frameToSample(sound.from, timeline.fps);
  const room = frameToSample(sound.to, timeline.fps) - at;
  const file = media[sound.source]!;
  const once = scratch(Math.max(1, Math.min(room, msToSamples(file.durationMs - sound.startMs))));
  let decoded = 0;
  const range = { firstSample: msToSamples(sound.startMs), samples: once.length };
  await decodeAudio(file, { ...range, sampleRate: SAMPLE_RATE, channels: CHANNELS, signal }, (block) => {
    once.write(decoded, block);
    decoded += block.length / CHANNELS;
  });

  const { integrated, peak } = loudnessOf(await measureSteps(once));
  const own = Number.isFinite(integrated) ? integrated : peak - USUAL_CREST_DB;
  if (!Number.isFinite(own)) return;
  const length = sound.loop ? room : once.length;
  const seam = length > once.length ? Math.min(LOOP_SEAM, Math.floor(once.length / 4)) : 0;
  // A sound that starts at its own beginning keeps its attack.
  const fadeIn = Math.min(
    length / 2,
    Math.max(sound.startMs > 0 ? CLICK_SAMPLES : 0, msToSamples(sound.fadeInMs)),
  );
  const fadeOut = Math.min(length / 2, Math.max(CLICK_SAMPLES, msToSamples(sound.fadeOutMs)));
  const levelDb = loudness + sound.levelDb - own;

  for (let start = 0; start < length; start += once.length - seam) {
    const gainAt = (sample: number): number =>
      decibelsToGain(levelDb - sound.duckDb * depthAt(at + start + sample)) *
      rise(start + sample, fadeIn) *
      rise(length - 1 - start - sample, fadeOut) *
      rise(sample, start > 0 ? seam : 0) *
      rise(once.length - sample, seam);
    for await (const [sample, block] of once.blocks(0, length - start)) {
      output.add(at + start + sample, applyGain(block, sample, gainAt));
    }
  }
}
