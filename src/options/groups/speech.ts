import { z } from 'zod';
import { option, type Resolved } from '../option.ts';
import { readList } from '../read-list.ts';
import { language, name } from '../value-schemas.ts';

/** The options of every job that may transcribe. */
export const transcriberOptions = {
  model: option(name, {
    help: "A Whisper size (tiny, base, small, medium, large, turbo), a path, a Hugging Face repository, or a server's name for its model.",
    byDefault: 'small',
    flag: { value: '<name>' },
    path: { when: (text) => /^(?:\.{1,2}[/\\]|[/\\]|[a-z]:[/\\])/i.test(text) },
    service: true,
  }),
  transcriber: option(z.enum(['local', 'openai']), {
    help: '"openai" sends the sound to a server.',
    default: 'local',
    flag: { value: '<name>' },
    service: true,
  }),
  language: option(language, {
    help: 'The spoken language.',
    byDefault: 'detected',
    flag: { value: '<code>' },
    service: true,
  }),
  vocabulary: option(z.array(z.string().trim().min(1).max(100)).max(1000), {
    help: 'Names and terms, as they should be spelled. The flag takes them between commas or in a file.',
    flag: { value: '<terms>', repeatable: true, read: (texts) => readList(texts, 'vocabulary') },
    service: true,
  }),
  speechBaseUrl: option(name, {
    help: 'An OpenAI-compatible server for transcription and voices.',
    byDefault: 'OPENAI_BASE_URL, or OpenAI',
    flag: { value: '<url>' },
  }),
};

export const speakerCount = option(z.int().min(1).max(26), {
  help: 'How many people speak, for words that have no speaker labels.',
  byDefault: 'found from the voices',
  flag: { value: '<number>' },
  service: true,
});

/** How a recording's words are found and timed. */
export const speechOptions = {
  ...transcriberOptions,
  speakerCount,
  align: option(z.boolean(), {
    help: "Time a script's or subtitles' words by the speech.",
    byDefault: 'for subtitles, if a speech model is in the cache',
    flag: { negated: "Share each subtitle's time among its words, without listening." },
    service: true,
  }),
};

export type SpeechSettings = Resolved<typeof speechOptions>;
