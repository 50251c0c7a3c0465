import { Option, type Command } from 'commander';
import { InputError } from '../../../errors.ts';
import { formatClock } from '../../../transcript/clock.ts';
import type { LintProblem } from '../../../transcript/tools/lint-transcript.ts';
import type { Transcript } from '../../../transcript/transcript.ts';
import { addSubsOptions, FILES_HELP, type SubsFlags } from './subs-options.ts';

type Flags = SubsFlags & { rules: 'netflix' | 'bbc'; fix?: boolean; json?: boolean };

export function addLintCommand(subs: Command): void {
  const command = subs
    .command('lint')
    .description("check line length, reading speed and timing against Netflix's or the BBC's limits")
    .argument('<files...>', FILES_HELP)
    .addOption(new Option('--rules <name>', 'whose limits').choices(['netflix', 'bbc']).default('netflix'))
    .option('--fix', 'write the subtitles mended, and report what remains')
    .addOption(new Option('--json', 'print the problems as one JSON object').conflicts('fix'));
  addSubsOptions(command, 'talk.srt --rules bbc --fix --out mended.srt').action(
    async (files: string[], flags: Flags) => {
      if (!flags.fix && (flags.out ?? flags.to) !== undefined) {
        throw new InputError('--out and --to are for the mended subtitles.\nAdd --fix, or leave them out.');
      }
      const { forEachFile, transformFiles } = await import('./subs-files.ts');
      const { lintTranscript } = await import('../../../transcript/tools/lint-transcript.ts');
      const { fixTranscript } = await import('../../../transcript/tools/fix-transcript.ts');
      const problems: (LintProblem & { file: string })[] = [];
      const lint = (transcript: Transcript, file: string): Transcript => {
        for (const problem of lintTranscript(transcript, flags)) problems.push({ file, ...problem });
        return transcript;
      };
      if (flags.fix)
        await transformFiles(files, flags, (transcript, _, file) =>
          lint(fixTranscript(transcript, flags), file),
        );
      else await forEachFile(files, flags, (transcript, _, file) => void lint(transcript, file));

      const lines = problems.map(
        ({ file, cue, startMs, rule, message }) =>
          `${file}, cue ${cue} at ${formatClock(startMs)}: ${message} [${rule}]\n`,
      );
      if (flags.json) console.log(JSON.stringify({ problems }, null, 2));
      else (flags.fix ? process.stderr : process.stdout).write(lines.join(''));
      if (problems.length === 0) return;
      console.error(
        `${problems.length} problem(s)${flags.fix ? ' could not be mended without changing words or losing sync' : ''}.`,
      );
      process.exitCode ||= 1;
    },
  );
}
