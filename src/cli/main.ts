#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../errors.ts';
import { explainWriteFault } from '../files/explain-write-fault.ts';
import { VERSION } from '../files/package-root.ts';
import { wordAsFlags, wordMessagesFor } from './output/word-as-flags.ts';
import { Interrupted } from './run-job.ts';

// Only the command that is named is loaded, and it loads its part of the library only when it runs. That keeps
// start-up short.
const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  init: async () => (await import('./commands/init.ts')).addInitCommand,
  clip: async () => (await import('./commands/clip.ts')).addClipCommand,
  plan: async () => (await import('./commands/plan.ts')).addPlanCommand,
  review: async () => (await import('./commands/review.ts')).addReviewCommand,
  render: async () => (await import('./commands/render.ts')).addRenderCommand,
  caption: async () => (await import('./commands/caption.ts')).addCaptionCommand,
  check: async () => (await import('./commands/check.ts')).addCheckCommand,
  export: async () => (await import('./commands/export.ts')).addExportCommand,
  highlights: async () => (await import('./commands/highlights.ts')).addHighlightsCommand,
  transcribe: async () => (await import('./commands/transcribe.ts')).addTranscribeCommand,
  dub: async () => (await import('./commands/dub.ts')).addDubCommand,
  subs: async () => (await import('./commands/subs/subs.ts')).addSubsCommand,
  studio: async () => (await import('./commands/studio.ts')).addStudioCommand,
  templates: async () => (await import('./commands/templates/templates.ts')).addTemplatesCommand,
  serve: async () => (await import('./commands/serve.ts')).addServeCommand,
  worker: async () => (await import('./commands/worker.ts')).addWorkerCommand,
  mcp: async () => (await import('./commands/mcp.ts')).addMcpCommand,
  cache: async () => (await import('./commands/cache.ts')).addCacheCommand,
  doctor: async () => (await import('./commands/doctor.ts')).addDoctorCommand,
};

const program = new Command('reelwright')
  .description('Turns long recordings into short, captioned clips.')
  .version(VERSION)
  .option('--verbose', 'show the stack trace of an error')
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('Add --help for the usage and an example.')
  .hook('preAction', (_, command) => wordMessagesFor(command))
  .exitOverride();
const first = process.argv.slice(2).find((word) => word !== '--verbose') ?? '';
const isVersion = first === '--version' || first === '-V';
const wanted = Object.hasOwn(COMMANDS, first) ? [COMMANDS[first]!] : isVersion ? [] : Object.values(COMMANDS);
for (const addCommand of await Promise.all(wanted.map((load) => load()))) addCommand(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(messageOf(explainWriteFault(error, 'Standard output')));
  process.on('exit', () => (process.exitCode = 1));
});
// The work goes on if its log cannot be written.
process.stderr.on('error', () => {});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    const explained = explainWriteFault(error, (error as NodeJS.ErrnoException).path ?? 'A file');
    console.error(program.opts().verbose ? error : wordAsFlags(messageOf(explained)));
    process.exitCode = error instanceof Interrupted ? error.status : error instanceof InputError ? 2 : 1;
  }
}
