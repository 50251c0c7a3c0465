import { Option, type Command } from 'commander';

/** The flags of every command that may speak. */
export function addVoiceOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--synthesizer <name>', 'openai sends the text to a server (default: piper)').choices([
        'piper',
        'openai',
      ]),
    )
    .option(
      '--voice <name>',
      "a Piper voice or .onnx file, or a server's voice; SPEAKER=NAME for one speaker; may be repeated",
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option('--voice-model <name>', "the server's speech model (default: gpt-4o-mini-tts)")
    .addOption(
      new Option('--original <how>', "what becomes of the recording's own sound (default: duck)").choices([
        'duck',
        'replace',
      ]),
    );
}
