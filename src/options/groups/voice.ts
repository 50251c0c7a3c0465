import { z } from 'zod';
import { InputError } from '../../errors.ts';
import { readText } from '../../files/read-text.ts';
import { option, type Resolved } from '../option.ts';
import { readList } from '../read-list.ts';
import { language, name } from '../value-schemas.ts';
import { DEFAULT_LLM } from '../../llm/model-defaults.ts';
import { transcriberOptions } from './speech.ts';

const MAX_SCRIPT_BYTES = 2 ** 20;

const script = z
  .string()
  .max(100_000)
  .regex(/[\p{L}\p{N}]/u, 'has no words to say');

/** The options of every job that may speak. */
export const synthesizerOptions = {
  synthesizer: option(z.enum(['piper', 'openai']), {
    help: '"openai" sends the text to a server.',
    byDefault: 'piper',
    flag: { value: '<name>' },
    service: true,
  }),
  voice: option(z.array(z.string().trim().min(1)).max(100), {
    help: "A Piper voice or .onnx file, or a server's voice. SPEAKER=NAME gives it to one speaker.",
    flag: { value: '<name>', repeatable: true },
    path: { when: (text) => /\.onnx$/i.test(text) },
    service: true,
  }),
  voiceModel: option(name, {
    help: "The server's speech model.",
    byDefault: 'gpt-4o-mini-tts',
    flag: { value: '<name>' },
    service: true,
  }),
  original: option(z.enum(['duck', 'replace']), {
    help: "What becomes of the recording's own sound under a new voice.",
    byDefault: 'duck',
    flag: { value: '<how>' },
    service: true,
  }),
  speechBaseUrl: transcriberOptions.speechBaseUrl,
};

/** How finished clips are translated and voiced. */
export const voiceOptions = {
  translate: option(language, {
    help: `Translate the captions, hook and title into this language, with options.llm or ${DEFAULT_LLM}.`,
    flag: { value: '<code>' },
    service: true,
  }),
  bilingual: option(z.boolean(), { help: 'Show both languages.', service: true }),
  glossary: option(z.array(z.string().trim().min(1).max(200)).max(10_000), {
    help: 'Each is term=translation, or a term to keep. The flag takes them between commas or in a file.',
    flag: { value: '<terms>', repeatable: true, read: (texts) => readList(texts, 'glossary') },
    service: true,
  }),
  dub: option(z.boolean(), { help: 'Say the captions in a new voice.', service: true }),
  voiceOver: option(script, {
    help: 'Say this from the start of each clip. The flag also takes a .txt file.',
    flag: {
      value: '<text>',
      read: (text: string) =>
        /\.(?:txt|md)$/i.test(text)
          ? readText(text, { kind: 'voice-over', maxBytes: MAX_SCRIPT_BYTES })
          : text,
    },
    service: true,
  }),
  ...synthesizerOptions,
  language: transcriberOptions.language,
};

export type VoiceSettings = Resolved<typeof voiceOptions>;

/** Refuses options that contradict each other or would do nothing. */
export function checkVoice(settings: VoiceSettings): void {
  const { translate, bilingual, glossary, dub, voiceOver, voice, synthesizer, original } = settings;
  if (!translate && (bilingual || glossary)) {
    const field = bilingual ? 'options.bilingual' : 'options.glossary';
    throw new InputError(`${field} needs a language.\nName one with options.translate.`, { field });
  }
  if (dub && voiceOver)
    throw new InputError(
      'A dub and a voice-over would talk at once.\nLeave out options.dub or options.voiceOver.',
      { field: 'options.dub' },
    );
  if (!dub && !voiceOver && (voice || synthesizer || original))
    throw new InputError('The voice has nothing to say.\nAdd options.dub or options.voiceOver.', {
      field: 'options.dub',
    });
}
