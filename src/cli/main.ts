#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../errors.ts';
import { VERSION } from '../files/package-root.ts';
import { addCacheCommand } from './commands/cache.ts';
import { addCaptionCommand } from './commands/caption.ts';
import { addCheckCommand } from './commands/check.ts';
import { addClipCommand } from './commands/clip.ts';
import { addDoctorCommand } from './commands/doctor.ts';
import { addDubCommand } from './commands/dub.ts';
import { addExportCommand } from './commands/export.ts';
import { addPlanCommand } from './commands/plan.ts';
import { addRenderCommand } from './commands/render.ts';
import { addHighlightsCommand } from './commands/highlights.ts';
import { addReviewCommand } from './commands/review.ts';
import { wordAsFlags, wordMessagesFor } from './output/word-as-flags.ts';
import { Interrupted } from './run-job.ts';
import { addStudioCommand } from './commands/studio.ts';
import { addMcpCommand } from './commands/mcp.ts';
import { addServeCommand } from './commands/serve.ts';
import { addSubsCommand } from './commands/subs/subs.ts';
import { addTranscribeCommand } from './commands/transcribe.ts';
import { addWorkerCommand } from './commands/worker.ts';
import { addTemplatesCommand } from './commands/templates/templates.ts';

// Each command loads its part of the library only when it runs, which keeps start-up short.
const COMMANDS: ((program: Command) => void)[] = [
  addClipCommand,
  addPlanCommand,
  addReviewCommand,
  addRenderCommand,
  addCaptionCommand,
  addCheckCommand,
  addExportCommand,
  addHighlightsCommand,
  addTranscribeCommand,
  addDubCommand,
  addSubsCommand,
  addStudioCommand,
  addTemplatesCommand,
  addServeCommand,
  addWorkerCommand,
  addMcpCommand,
  addCacheCommand,
  addDoctorCommand,
];

const program = new Command('reelwright')
  .description('Turns long recordings into short, captioned clips.')
  .version(VERSION)
  .option('--verbose', 'show the stack trace of an error')
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('Add --help for the usage and an example.')
  .hook('preAction', (_, command) => wordMessagesFor(command))
  .exitOverride();
for (const addCommand of COMMANDS) addCommand(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(program.opts().verbose ? error : wordAsFlags(messageOf(error)));
    process.exitCode = error instanceof Interrupted ? error.status : error instanceof InputError ? 2 : 1;
  }
}
