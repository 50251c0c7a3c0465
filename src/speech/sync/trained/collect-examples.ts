import type { MediaInfo } from '../../../media/media-info.ts';
import type { Transcript } from '../../../transcript/transcript.ts';
import { measureFrames } from '../../sound/detect-speech.ts';
import { joinRanges } from '../../sound/ranges.ts';
import type { SoundOptions } from '../../sound/read-sound.ts';
import { openSignalDetector } from '../../sound/signal-detector.ts';
import { FRAME_MS } from '../../sound/speech-runs.ts';
import type { Example } from './perceptron.ts';
import { FEATURES, openSoundFeatures } from './sound-features.ts';

export type LabelledFrame = Example & {
  atMs: number;
  /** What the detector with no model made of it. */
  untrained: boolean;
};

/** A shorter gap between words is no pause. */
const PAUSE_MS = 150;

/** Up to `most` evenly spaced frames of a recording, each labelled as speech if the subtitles have words there. */
export async function collectExamples(
  media: MediaInfo,
  { words, cues, wordTimed }: Transcript,
  most: number,
  options: SoundOptions,
): Promise<LabelledFrame[]> {
  const [sound, untrained] = [openSoundFeatures(), openSignalDetector()];
  const push = (frame: Float32Array): void | Promise<void> => {
    sound.push(frame);
    return untrained.push(frame);
  };
  const whole = { startMs: 0, endMs: media.durationMs };
  const { probabilities } = await measureFrames(media, whole, { ...untrained, push }, options);

  const spoken = new Uint8Array(sound.frames());
  const frameAt = (ms: number): number => Math.max(0, Math.round(ms / FRAME_MS));
  for (const { startMs, endMs } of joinRanges(
    wordTimed ? words : cues.filter((cue) => cue.words.length > 0),
    PAUSE_MS,
  ))
    spoken.fill(1, frameAt(startMs), frameAt(endMs));

  const [read, count] = [sound.reader(), Math.min(most, spoken.length)];
  return Array.from({ length: count }, (_, index) => {
    const frame = Math.floor((index * spoken.length) / count);
    return {
      features: read(frame, new Float32Array(FEATURES)),
      isSpeech: spoken[frame] === 1,
      atMs: frame * FRAME_MS,
      untrained: probabilities[frame] === 1,
    };
  });
}
