import { rolling } from '../../../numbers/statistics.ts';
import type { VoiceDetector } from '../../sound/voice-detector.ts';
import { classifier } from './perceptron.ts';
import { FEATURES, openSoundFeatures } from './sound-features.ts';
import type { SyncModel } from './sync-model.ts';

const SMOOTHING_FRAMES = 2;

/** A voice activity detector that `subs train` fitted. */
export function openTrainedDetector(model: SyncModel): VoiceDetector {
  const { push, frames, reader } = openSoundFeatures();
  return {
    push,
    probabilities() {
      const [read, classify, features] = [reader(), classifier(model), new Float32Array(FEATURES)];
      const each = Array.from({ length: frames() }, (_, frame) => classify(read(frame, features)));
      // The model was fitted for a threshold of a half, and squaring puts that where a run of speech ends.
      return Float32Array.from(rolling(each, SMOOTHING_FRAMES), (probability) => probability ** 2);
    },
  };
}
