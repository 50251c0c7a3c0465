import type { Command } from 'commander';
import { addTranscriberOptions, withVocabulary, type TranscriberFlags } from './transcriber-options.ts';

export type SpeechFlags = TranscriberFlags;

/** The flags of `plan` and `clip` that hear, translate or speak. */
export function addSpeechOptions(command: Command): void {
  addTranscriberOptions(command).option('--align', "time a script's or subtitles' words by the speech");
}

export async function toSpeechOptions(flags: SpeechFlags): Promise<SpeechFlags> {
  return withVocabulary({ vocabulary: flags.vocabulary });
}
