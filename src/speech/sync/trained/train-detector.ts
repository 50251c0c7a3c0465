import { InputError } from '../../../errors.ts';
import type { MediaInfo } from '../../../media/media-info.ts';
import { mean, round, sum } from '../../../numbers/statistics.ts';
import type { Transcript } from '../../../transcript/transcript.ts';
import type { SoundOptions } from '../../sound/read-sound.ts';
import { FRAME_MS } from '../../sound/speech-runs.ts';
import { collectExamples, type LabelledFrame } from './collect-examples.ts';
import { classifier, fitPerceptron } from './perceptron.ts';
import type { SyncModel } from './sync-model.ts';

export type Trained = {
  model: SyncModel;
  /** The balanced accuracy on frames that were held out: 0.5 is chance, and 1 is every frame right. */
  accuracy: { trained: number; untrained: number };
};

/** About an hour of sound, and 70 MB. More is sampled down to this. */
const MOST_FRAMES = 120_000;
/** Every fourth stretch of this length is held out. Neighbouring frames are too alike to test each other. */
const HELD_OUT = { ms: 5000, every: 4 };
/** Of speech, and of other sound. */
const LEAST_MS = 5000;
/** Subtitles from which less is learned do not mark the speech. */
const LEAST_ACCURACY = 0.62;

const isHeldOut = ({ atMs }: LabelledFrame): boolean => Math.floor(atMs / HELD_OUT.ms) % HELD_OUT.every === 1;

/** Fits a speech detector to recordings whose subtitles are in sync. */
export async function trainDetector(
  pairs: { media: MediaInfo; transcript: Transcript; name: string }[],
  options: SoundOptions,
): Promise<Trained> {
  const totalMs = sum(pairs.map(({ media }) => media.durationMs));
  const byPair: LabelledFrame[][] = [];
  for (const { media, transcript } of pairs) {
    const share = Math.ceil((MOST_FRAMES * media.durationMs) / totalMs);
    byPair.push(await collectExamples(media, transcript, share, options));
  }
  const all = byPair.flat();
  const [tested, fitted] = [all.filter(isHeldOut), all.filter((frame) => !isHeldOut(frame))];
  for (const kind of [true, false]) {
    const count = (frames: LabelledFrame[]): number =>
      frames.filter(({ isSpeech }) => isSpeech === kind).length;
    if (count(all) * FRAME_MS >= LEAST_MS && count(tested) > 0 && count(fitted) > 0) continue;
    throw new InputError(
      `There is too little sound ${kind ? 'under' : 'between'} the cues to learn from.\nGive a few minutes of recordings, with subtitles that leave the pauses empty.`,
    );
  }

  const classify = classifier(fitPerceptron(fitted));
  const trained = ({ features }: LabelledFrame): boolean => classify(features) >= 0.5;
  const accuracy = {
    trained: balancedAccuracy(tested, trained),
    untrained: balancedAccuracy(tested, ({ untrained }) => untrained),
  };
  const advice = 'Check that each subtitle file is in sync with the recording named before it.';
  if (accuracy.trained < LEAST_ACCURACY)
    throw new InputError(`The subtitles do not follow the speech, so nothing was learned.\n${advice}`);
  pairs.forEach(({ name }, index) => {
    if (balancedAccuracy(byPair[index]!, trained) < LEAST_ACCURACY)
      options.onWarning?.(`${name} does not follow its speech as the others do.\n${advice}`);
  });
  options.signal?.throwIfAborted();
  return { model: fitPerceptron(all), accuracy };
}

function balancedAccuracy(frames: LabelledFrame[], guess: (frame: LabelledFrame) => boolean): number {
  const kinds = [true, false].map((kind) => frames.filter(({ isSpeech }) => isSpeech === kind));
  const recalls = kinds.flatMap((some) =>
    some.length > 0 ? mean(some.map((frame) => Number(guess(frame) === frame.isSpeech))) : [],
  );
  return round(mean(recalls), 3);
}
