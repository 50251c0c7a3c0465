import type { TranscriptionCreateParamsNonStreaming as Request } from 'openai/resources/audio';
import type { TimeRange, Word } from '../../text/word.ts';
import { connectOpenAi } from '../../llm/connect-openai.ts';
import { ModelError } from '../../llm/model-error.ts';
import { ffmpeg } from '../../media/ffmpeg.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { withSound } from '../../media/decode/with-sound.ts';
import { readLevels } from '../../media/decode/read-levels.ts';
import { splitSentences } from '../../transcript/cues/cues-from-words.ts';
import { timeLocally } from '../align/time-locally.ts';
import { cachedResult } from '../cached-result.ts';
import { isModelGone, withAdvice } from '../is-model-gone.ts';
import { loudRuns } from '../sound/loud-runs.ts';
import { lengthOf } from '../sound/ranges.ts';
import { SAMPLE_RATE, SAMPLES_PER_MS, soundKey } from '../sound/read-sound.ts';
import { readTranscription } from './read-transcription.ts';
import { splitAtPauses } from './split-at-pauses.ts';
import {
  vocabularyPrompt,
  whisperCode,
  type Transcription,
  type TranscriberSettings,
} from './transcriber-options.ts';
import { verbatimPrompt } from './verbatim-prompt.ts';

/** The only OpenAI model that returns word timestamps, and the name that compatible servers answer to. */
const DEFAULT_MODEL = 'whisper-1';
/** It takes over where that is retired, as OpenAI's will be on 26 February 2027. */
const SUCCESSOR = 'gpt-transcribe';
/** Ten minutes are 3.6 MB, far under the 25 MB limit, and a slow server answers before the request times out. */
const PART_MS = 600_000;
const BIT_RATE = '48k';
/** A model that gives no times gets short parts, which bounds how far its words can be off. */
const UNTIMED_PART_MS = 30_000;
/** The API takes up to four samples of voices, of 2 to 10 s. */
const KNOWN_VOICES = { most: 4, shortestMs: 2500, longestMs: 9000, pauseMs: 1000 };

/** Sends these ranges to OpenAI or a compatible server, in parts. Each part's words are cached. */
export async function transcribeWithOpenAi(
  media: MediaInfo,
  ranges: TimeRange[],
  options: TranscriberSettings,
): Promise<Transcription> {
  const named = (error: unknown): never => {
    if (!isModelGone(error)) throw error;
    throw withAdvice(
      error,
      `Name a model that the server has with options.model. OpenAI's current one is "${SUCCESSOR}".`,
    );
  };
  const result = await transcribeParts(media, ranges, options.model ?? DEFAULT_MODEL, options)
    .catch((error: unknown) => {
      if (options.model || !isModelGone(error)) throw error;
      options.onWarning?.(`The server does not have ${DEFAULT_MODEL}, so ${SUCCESSOR} was asked instead.`);
      return transcribeParts(media, ranges, SUCCESSOR, options);
    })
    .catch(named);
  return result.wordTimed ? result : timeLocally(media, ranges, result, options);
}

async function transcribeParts(
  media: MediaInfo,
  ranges: TimeRange[],
  model: string,
  options: TranscriberSettings,
): Promise<Transcription> {
  const { signal } = options;
  const { address, call } = connectOpenAi({ baseUrl: options.speechBaseUrl, signal });
  const diarizes = /diarize/.test(model);
  const isUntimed = /^gpt-/.test(model) && !diarizes;
  const levelsOf = (range: TimeRange): ReturnType<typeof readLevels> => readLevels(media, range, options);
  const parts: TimeRange[] = [];
  for (const range of ranges)
    parts.push(...(await splitAtPauses(range, isUntimed ? UNTIMED_PART_MS : PART_MS, levelsOf)));

  const result: Transcription = { words: [], language: options.language, wordTimed: true };
  const style =
    options.verbatim && options.language ? verbatimPrompt(whisperCode(options.language)) : undefined;
  if (options.verbatim && !style) return { words: [], wordTimed: true };
  const prompt = `${vocabularyPrompt(options.vocabulary)} ${style ?? ''}`.trim() || undefined;
  let takesLanguage = true;
  async function send(part: TimeRange): Promise<Transcription> {
    const sound = loudRuns(await levelsOf(part));
    if (sound.length === 0) return { words: [], wordTimed: true };
    const file = new File([await compress(media, part, options)], 'speech.mp3', { type: 'audio/mpeg' });
    const ask = async (fields: Partial<Request>): Promise<unknown> => {
      const code = takesLanguage && result.language ? whisperCode(result.language) : undefined;
      const language = code && (model.startsWith(SUCCESSOR) ? { languages: [code] } : { language: code });
      try {
        return await call((client, requestOptions) =>
          client.audio.transcriptions.create({ file, model, ...language, ...fields }, requestOptions),
        );
      } catch (error) {
        // whisper-1 refuses the codes of some languages that it detects by itself, such as Bengali and Telugu.
        if (!code || !isRejected(error) || !/language/i.test(error.message)) throw error;
        takesLanguage = false;
        return ask(fields);
      }
    };
    const untimed = (): Promise<unknown> => ask({ prompt, response_format: 'json' });
    const reply = diarizes
      ? ask({
          response_format: 'diarized_json',
          chunking_strategy: 'auto',
          ...(await knownVoices(media, result.words, options)),
        })
      : isUntimed
        ? untimed()
        : ask({
            prompt,
            response_format: 'verbose_json',
            timestamp_granularities: ['word', 'segment'],
          }).catch((error) => (isRejected(error) && !isModelGone(error) ? untimed() : Promise.reject(error)));
    return readTranscription(await reply, sound);
  }

  const key = [await soundKey(media, options), address, model, prompt];
  for (const [index, part] of parts.entries()) {
    const { words, language, wordTimed } = await cachedResult([key, part, result.language], () => send(part));
    const inSource = (ms: number): number => Math.round(Math.min(part.startMs + ms, part.endMs));
    for (const word of words)
      result.words.push({ ...word, startMs: inSource(word.startMs), endMs: inSource(word.endMs) });
    result.language ??= language;
    result.wordTimed &&= wordTimed;
    options.onProgress?.({ stage: 'transcribe', task: 'Transcribing', progress: (index + 1) / parts.length });
  }
  return result;
}

const isRejected = (error: unknown): error is ModelError =>
  error instanceof ModelError && error.fault === 'rejected';

async function compress(
  media: MediaInfo,
  part: TimeRange,
  options: TranscriberSettings,
): Promise<Uint8Array<ArrayBuffer>> {
  if (media.mix) return compress(media.mix, part, { ...options, audioTrack: undefined });
  const { audioTrack, signal } = options;
  const { stdout } = await withSound(async (open) => {
    const { input, streamIndex, filters } = await open(media, {
      firstSample: Math.round(part.startMs * SAMPLES_PER_MS),
      samples: Math.round(lengthOf(part) * SAMPLES_PER_MS),
      sampleRate: SAMPLE_RATE,
      channels: 1,
      audioTrack,
      signal,
    });
    const mp3 = ['-map_metadata', '-1', '-b:a', BIT_RATE, '-f', 'mp3', 'pipe:1'];
    return ffmpeg([...input, '-map', `0:${streamIndex}`, '-af', filters, ...mp3], { signal });
  });
  return new Uint8Array(stdout);
}

/** A sample of each voice so far, so that a speaker keeps one label from part to part. */
async function knownVoices(
  media: MediaInfo,
  words: Word[],
  options: TranscriberSettings,
): Promise<Partial<Request>> {
  const samples = new Map<string, string>();
  for (const sentence of splitSentences(words, KNOWN_VOICES.pauseMs)) {
    const { speaker, startMs } = sentence[0]!;
    const endMs = Math.min(sentence.at(-1)!.endMs, startMs + KNOWN_VOICES.longestMs);
    if (!speaker || samples.has(speaker) || endMs - startMs < KNOWN_VOICES.shortestMs) continue;
    const sound = await compress(media, { startMs, endMs }, options);
    samples.set(speaker, `data:audio/mpeg;base64,${Buffer.from(sound).toString('base64')}`);
    if (samples.size === KNOWN_VOICES.most) break;
  }
  if (samples.size === 0) return {};
  return { known_speaker_names: [...samples.keys()], known_speaker_references: [...samples.values()] };
}
