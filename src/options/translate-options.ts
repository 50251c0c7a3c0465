import { translatorOptions } from './groups/llm.ts';
import { voiceOptions } from './groups/voice.ts';
import { option, variant } from './option.ts';
import { language } from './value-schemas.ts';

export const TRANSLATE_OPTIONS = {
  voice: {
    into: option(language, {
      help: 'The language, such as es or pt-BR.',
      required: true,
      flag: { value: '<code>', mandatory: true },
    }),
    bilingual: variant(voiceOptions.bilingual, { help: 'Keep the original above its translation.' }),
    glossary: voiceOptions.glossary,
  },
  llm: translatorOptions,
};
