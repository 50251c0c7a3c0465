import type { Checkpoint } from '../speech/whisper/read-checkpoint.ts';

const WIDTH = 32;
const BANDS = 8;
const TOKENS = 16;

const SHAPES: [RegExp, number[]][] = [
  [/conv1\.weight/, [WIDTH, BANDS, 3]],
  [/conv2\.weight/, [WIDTH, WIDTH, 3]],
  [/^encoder\.embed_positions/, [1500, WIDTH]],
  [/^decoder\.embed_positions/, [448, WIDTH]],
  [/embed_tokens/, [TOKENS, WIDTH]],
  [/(?:proj|fc\d)\.weight/, [WIDTH, WIDTH]],
];

/** A Whisper of two layers that knows nothing. Each tensor has values of its own, which float16 and 7 bits hold exactly. */
export const toyCheckpoint = (): Checkpoint => ({
  config: {
    model_type: 'whisper',
    d_model: WIDTH,
    num_mel_bins: BANDS,
    encoder_layers: 2,
    encoder_attention_heads: 2,
    decoder_layers: 2,
    decoder_attention_heads: 2,
    vocab_size: TOKENS,
  },
  tokens: {},
  suppressed: [],
  alignmentHeads: [[1, 0]],
  tensor(name) {
    const shape = SHAPES.find(([pattern]) => pattern.test(name))?.[1] ?? [WIDTH];
    let seed = [...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65_537, 1);
    // A short cycle keeps a stored model small. Every row has all of it, and so has 63 as its largest step.
    const cycle = Array.from({ length: 31 }, (_, index) =>
      index ? ((seed = (seed * 75 + 74) % 65_537) % 127) - 63 : 63,
    );
    const length = shape.reduce((product, size) => product * size);
    const read = async (): Promise<Float32Array> =>
      Float32Array.from({ length }, (_, index) => cycle[index % 31]! / 256);
    return { name, shape, read };
  },
});
