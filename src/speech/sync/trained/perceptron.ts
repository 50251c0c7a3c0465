import { FEATURES } from './sound-features.ts';
import { HIDDEN_UNITS, MODEL_KIND, type SyncModel } from './sync-model.ts';

export type Example = { features: Float32Array; isSpeech: boolean };

const ROW = FEATURES + 1;
/** Passes over the examples, within limits that keep a short pair from being undertrained and a long one quick. */
const EPOCHS = 8;
const STEPS = { least: 40_000, most: 600_000 };
const LEARNING_RATE = 0.01;
/** Noise on the features and decay of the weights keep a few minutes of sound from being learned by heart. */
const NOISE = 1;
const DECAY = 1e-3;
const DIGITS = 5;

type Weights = { hidden: Float32Array; output: Float32Array };

/** The probability of speech. It leaves the hidden layer's values in `units`. */
function forward({ hidden, output }: Weights, input: Float32Array, units: Float32Array): number {
  let logit = output[HIDDEN_UNITS]!;
  for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
    let sum = hidden[unit * ROW + FEATURES]!;
    for (let at = 0; at < FEATURES; at++) sum += hidden[unit * ROW + at]! * input[at]!;
    logit += output[unit]! * (units[unit] = Math.max(0, sum));
  }
  return 1 / (1 + Math.exp(-logit));
}

/** From a frame's features to the probability that it is speech. */
export function classifier({ means, spreads, ...model }: SyncModel): (features: Float32Array) => number {
  const weights = { hidden: Float32Array.from(model.hidden), output: Float32Array.from(model.output) };
  const [input, units] = [new Float32Array(FEATURES), new Float32Array(HIDDEN_UNITS)];
  return (features) => {
    for (let at = 0; at < FEATURES; at++) input[at] = (features[at]! - means[at]!) / spreads[at]!;
    return forward(weights, input, units);
  };
}

/**
 * Stochastic gradient descent on the log loss, drawing speech and other sound equally often. The same examples always
 * give the same model. There must be some of each kind.
 */
export function fitPerceptron(examples: Example[]): SyncModel {
  const average = (value: (features: Float32Array) => number): number =>
    examples.reduce((sum, { features }) => sum + value(features), 0) / examples.length;
  const means = Array.from({ length: FEATURES }, (_, at) => average((features) => features[at]!));
  const spreads = means.map((mean, at) => Math.sqrt(average((features) => (features[at]! - mean) ** 2)) || 1);
  const kinds = [false, true].map((kind) => examples.filter(({ isSpeech }) => isSpeech === kind));

  const random = seededRandom();
  const initial = (length: number, inputs: number): Float32Array =>
    Float32Array.from({ length }, () => (2 * random() - 1) / Math.sqrt(inputs));
  const weights = {
    hidden: initial(HIDDEN_UNITS * ROW, ROW),
    output: initial(HIDDEN_UNITS + 1, HIDDEN_UNITS),
  };
  const { hidden, output } = weights;
  const [input, units] = [new Float32Array(ROW).fill(1), new Float32Array(HIDDEN_UNITS)];

  const steps = Math.max(STEPS.least, Math.min(STEPS.most, EPOCHS * examples.length));
  for (let step = 0; step < steps; step++) {
    const [label, rate] = [step % 2, LEARNING_RATE * (1 - step / steps)];
    const { features } = kinds[label]![Math.floor(random() * kinds[label]!.length)]!;
    for (let at = 0; at < FEATURES; at++)
      input[at] = (features[at]! - means[at]!) / spreads[at]! + NOISE * (2 * random() - 1);
    const error = forward(weights, input, units) - label;
    for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
      if (units[unit] === 0) continue;
      const slope = error * output[unit]!;
      for (let at = 0, index = unit * ROW; at < ROW; at++, index++)
        hidden[index]! -= rate * (slope * input[at]! + DECAY * hidden[index]!);
      output[unit]! -= rate * (error * units[unit]! + DECAY * output[unit]!);
    }
    output[HIDDEN_UNITS]! -= rate * error;
  }

  const short = (values: Iterable<number>): number[] =>
    Array.from(values, (value) => Number(value.toPrecision(DIGITS)));
  return {
    kind: MODEL_KIND,
    version: 1,
    means: short(means),
    spreads: short(spreads),
    hidden: short(hidden),
    output: short(output),
  };
}

/** The Lehmer generator, from 0 up to 1. */
function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 0x7fffffff) / 0x7fffffff;
}
