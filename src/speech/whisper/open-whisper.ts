import type { Word } from '../../text/word.ts';
import { InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { MAX_TOKENS, openNetwork, type DecoderStep } from './open-network.ts';
import { timeTokens } from './time-tokens.ts';
import { createTokenizer } from './tokenizer.ts';
import { tokensToWords } from './tokens-to-words.ts';

export type Decoding = {
  /** Timed from the start of the samples. */
  words: Word[];
  /** The mean over the decoded tokens. */
  logProbability: number;
  /** Decoding fell into a repetition loop or reached the token limit, and the words stop there. */
  stuck: boolean;
};

export type EncodedWindow = {
  /** The probability that the window has no speech. */
  noSpeech: number;
  /** The probability of each language, by Whisper's code. */
  languages: Map<string, number>;
  /** `prompt` is text that might have come before, whose spelling and style the model follows. */
  decode: (language: string, prompt: string) => Promise<Decoding>;
};

export type Whisper = {
  encodeWindow: (samples: Float32Array) => Promise<EncodedWindow>;
  close: () => Promise<void>;
};

/** The decoder was trained with at most half of its tokens as a prompt. */
const MAX_PROMPT_TOKENS = 200;
/** A repetition this frequent and this long is a decoding loop. Real speech repeats less. */
const LOOP = { repeats: 4, tokens: 16 };
/** Tokens this far below the likeliest hold under 0.1% of the probability, all together. */
const NEGLIGIBLE_LOGIT = 18;
/** Models with fewer tokens know only English. */
const MULTILINGUAL_TOKENS = 51_865;

/**
 * Each model size's attention leads or lags the audio by a constant amount. These are the median errors on the demo
 * recording, whose word times are known, keyed by the number of encoder layers: tiny, base and small.
 */
const ATTENTION_LEAD_MS: Record<number, number> = { 4: -80, 6: 75, 12: 75 };

export async function openWhisper(
  folder: string,
  signal?: AbortSignal,
  onWarning?: JobOptions['onWarning'],
): Promise<Whisper> {
  const { card, runEncoder, close } = await openNetwork(folder, signal, onWarning);
  const { special, encode, bytesOf, languages } = createTokenizer(card.tokens);
  const [start, end] = [special('startoftranscript')!, special('endoftext')!];
  const isMultilingual = card.config.vocab_size >= MULTILINGUAL_TOKENS;

  const leadMs = (isMultilingual && ATTENTION_LEAD_MS[card.config.encoder_layers]) || 0;

  function opening(language: string, prompt: string): number[] {
    const token = languages.get(language);
    if (isMultilingual ? token === undefined : language !== 'en') {
      throw new InputError(
        `The speech model does not know the language "${language}".\n${isMultilingual ? `It knows ${[...languages.keys()].sort().join(', ')}.` : 'Use a model without ".en" in its name.'}`,
      );
    }
    return [
      ...(prompt ? [special('startofprev')!, ...encode(` ${prompt}`).slice(0, MAX_PROMPT_TOKENS)] : []),
      start,
      ...(isMultilingual ? [token!, special('transcribe')!] : []),
      special('notimestamps')!,
    ];
  }

  async function decode(decodeStep: DecoderStep, first: number[]): Promise<Decoding> {
    const steps: { id: number; probability: number; attention: Float32Array[] }[] = [];
    let looped = 0;
    while (steps.at(-1)?.id !== end && first.length + steps.length < MAX_TOKENS && !looped) {
      const { logits, attention } = await decodeStep(steps.length > 0 ? [steps.at(-1)!.id] : first);
      for (const id of card.suppressed) logits[id] = -Infinity;
      steps.push({ ...likeliest(logits.subarray(0, end + 1)), attention });
      looped = loopedTokens(steps.map(({ id }) => id));
    }
    const stuck = steps.at(-1)!.id !== end;
    const kept = steps.slice(0, steps.length - Math.max(0, looped - 1));
    const starts = timeTokens(kept.map(({ attention }) => attention)).map((ms) => Math.max(0, ms + leadMs));
    const tokens = kept.slice(0, -1).map(({ id, probability }, index) => {
      return { bytes: bytesOf(id), probability, startMs: starts[index]!, endMs: starts[index + 1]! };
    });
    const logProbability =
      kept.reduce((sum, { probability }) => sum + Math.log(probability), 0) / kept.length;
    return { words: tokensToWords(tokens), logProbability, stuck };
  }

  return {
    close,
    async encodeWindow(samples) {
      const startDecoding = await runEncoder(samples);
      const { logits } = await startDecoding()([start]);
      const { id: best, probability } = likeliest(logits);
      const probabilityOf = (id: number): number => probability * Math.exp(logits[id]! - logits[best]!);
      return {
        noSpeech: probabilityOf(special('nospeech') ?? special('nocaptions')!),
        languages: new Map(
          isMultilingual ? [...languages].map(([code, id]) => [code, probabilityOf(id)]) : [['en', 1]],
        ),
        decode: (language, prompt) => decode(startDecoding(), opening(language, prompt)),
      };
    },
  };
}

function likeliest(logits: Float32Array): { id: number; probability: number } {
  let id = 0;
  let best = -Infinity;
  for (let index = 0; index < logits.length; index++) if (logits[index]! > best) best = logits[(id = index)]!;
  let sum = 0;
  for (let index = 0; index < logits.length; index++)
    if (logits[index]! > best - NEGLIGIBLE_LOGIT) sum += Math.exp(logits[index]! - best);
  return { id, probability: 1 / sum };
}

/** How many tokens at the end only repeat what came just before them, if that is too many to be speech. */
function loopedTokens(ids: number[]): number {
  for (let period = 1; period * LOOP.repeats <= ids.length; period++) {
    let repeated = 0;
    while (repeated + period < ids.length && ids.at(-1 - repeated) === ids.at(-1 - repeated - period))
      repeated++;
    if (repeated >= Math.max(LOOP.tokens, period * (LOOP.repeats - 1))) return repeated;
  }
  return 0;
}
