#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../errors.ts';
import { VERSION } from '../files/package-root.ts';
import { addCacheCommand } from './cache.ts';
import { addCaptionCommand } from './caption.ts';
import { addCheckCommand } from './check.ts';
import { addClipCommand } from './clip.ts';
import { addDoctorCommand } from './doctor.ts';
import { addDubCommand } from './dub.ts';
import { addExportCommand } from './export.ts';
import { addPlanCommand } from './plan.ts';
import { addRenderCommand } from './render.ts';
import { addHighlightsCommand } from './highlights.ts';
import { addReviewCommand } from './review.ts';
import { Interrupted } from './run-job.ts';
import { addStudioCommand } from './studio.ts';
import { addMcpCommand } from './mcp.ts';
import { addServeCommand } from './serve.ts';
import { addSubsCommand } from './subs.ts';
import { addTranscribeCommand } from './transcribe.ts';
import { addWorkerCommand } from './worker.ts';
import { addTemplatesCommand } from './templates.ts';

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
    console.error(program.opts().verbose ? error : messageOf(error));
    process.exitCode = error instanceof Interrupted ? error.status : error instanceof InputError ? 2 : 1;
  }
}
