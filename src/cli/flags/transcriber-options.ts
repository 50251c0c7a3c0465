import { Option, type Command } from 'commander';

export type TranscriberFlags = { vocabulary?: string[] };

export const speechBaseUrlOption = (): Option =>
  new Option(
    '--speech-base-url <url>',
    'an OpenAI-compatible speech server (default: OPENAI_BASE_URL, or OpenAI)',
  );

/** The flags of every command that may transcribe. */
export function addTranscriberOptions(command: Command): Command {
  return command
    .optionsGroup('Transcribing:')
    .option(
      '--model <name>',
      'a Whisper size (tiny, base, small, medium, large, turbo), a path, or a Hugging Face repository (default: small)',
    )
    .addOption(
      new Option('--transcriber <name>', 'openai sends the sound to a server (default: local)').choices([
        'local',
        'openai',
      ]),
    )
    .option('--language <code>', 'the spoken language (default: detected)')
    .option(
      '--vocabulary <terms>',
      'names to spell right, between commas or in a file; may be repeated',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .addOption(speechBaseUrlOption());
}

/** The flags, with the terms that --vocabulary names read in. */
export async function withVocabulary<Flags extends TranscriberFlags>(flags: Flags): Promise<Flags> {
  const { readList } = await import('./read-list.ts');
  return { ...flags, vocabulary: await readList(flags.vocabulary, 'vocabulary') };
}
