import type { Command } from 'commander';
import { readText } from '../../files/read-text.ts';
import { addTranscriberOptions, withVocabulary, type TranscriberFlags } from './transcriber-options.ts';
import { glossaryOption, toTranslatorOptions, type TranslatorFlags } from './translator-options.ts';
import { addVoiceOptions } from './voice-options.ts';

export type SpeechFlags = TranscriberFlags & TranslatorFlags & { voiceOver?: string; translate?: string };

const MAX_SCRIPT_BYTES = 2 ** 20;

/** The flags of `plan` and `clip` that hear, translate or speak. */
export function addSpeechOptions(command: Command): void {
  addTranscriberOptions(command)
    .option('--align', "time a script's or subtitles' words by the speech")
    .optionsGroup('Translating and speaking:')
    .option('--translate <code>', 'translate the captions, hook and title, with --llm or gpt-4.1-mini')
    .option('--bilingual', 'show both languages')
    .addOption(glossaryOption())
    .option('--dub', 'say the captions in a new voice')
    .option('--voice-over <text>', 'say this, or the text of a .txt file, from the start of each clip');
  addVoiceOptions(command);
}

/** The flags that may name a file, with the file read in. */
export async function toSpeechOptions(flags: SpeechFlags): Promise<SpeechFlags> {
  const { vocabulary, voiceOver } = await withVocabulary(flags);
  const isFile = voiceOver !== undefined && /\.(?:txt|md)$/i.test(voiceOver);
  return {
    vocabulary,
    glossary: (await toTranslatorOptions(flags)).glossary,
    voiceOver: isFile
      ? await readText(voiceOver, { kind: 'voice-over', maxBytes: MAX_SCRIPT_BYTES })
      : voiceOver,
  };
}
