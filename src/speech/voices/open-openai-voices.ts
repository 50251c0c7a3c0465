import { messageOf } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { connectOpenAi } from '../../llm/connect-openai.ts';
import { ModelError, quoteBriefly } from '../../llm/model-error.ts';
import { isModelGone, withAdvice } from '../is-model-gone.ts';
import type { Synthesizer, VoiceOptions } from './voice-options.ts';

const DEFAULT_MODEL = 'gpt-4o-mini-tts';
const GONE_ADVICE =
  'Name a model that the server has with options.voiceModel, or another server with options.speechBaseUrl. ' +
  'With options.synthesizer: "piper", the voices run on this machine.';
/** All of OpenAI's models have these voices, in any language. Neighbours in the list are easy to tell apart. */
const VOICES = ['alloy', 'onyx', 'nova', 'echo', 'shimmer', 'fable'];

/** Speech from OpenAI or a compatible server, which is handed any voice's name as it is. */
export function openOpenAiVoices(options: VoiceOptions & JobOptions): Synthesizer {
  const { voiceModel: model = DEFAULT_MODEL, speechBaseUrl: baseUrl, signal } = options;
  const { address, call } = connectOpenAi({ baseUrl, signal });
  const isOpenAi = new URL(address).hostname === 'api.openai.com';
  if (isOpenAi && /^(?:tts-1|gpt-4o-mini-tts)/.test(model))
    options.onWarning?.(
      `OpenAI's last day for ${model} is 6 January 2027.\nAfter it, use options.synthesizer: "piper", or a compatible server.`,
    );
  return {
    voicesFor: async () => VOICES,
    identify: async (voice) => [address, model, voice],
    say: (input, name) =>
      call(async (client, requestOptions) => {
        // OpenAI takes the id of a custom voice in an object.
        const voice = /^voice_[\da-z]{16,}$/i.test(name) ? { id: name } : name;
        const response = await client.audio.speech.create(
          { model, input, voice, response_format: 'wav' },
          requestOptions,
        );
        const sound = Buffer.from(await response.arrayBuffer());
        if (sound.length > 0 && !/^\s*[{<]/.test(sound.toString('latin1', 0, 8))) return sound;
        throw new ModelError(
          'nonsense',
          `${address} sent no sound, but ${quoteBriefly(sound.toString())}.\nCheck the base URL.`,
        );
      }).catch((error: unknown) => {
        // Once its last model is gone, the endpoint itself may go.
        const isGone = isModelGone(error) || (isOpenAi && messageOf(error).includes('answered 404'));
        throw isGone ? withAdvice(error, GONE_ADVICE) : error;
      }),
    concurrency: 4,
    close: async () => {},
  };
}
