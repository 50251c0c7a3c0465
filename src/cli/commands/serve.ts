import { Option, type Command } from 'commander';
import { addServiceOptions, allowModelOption, runUntilStopped } from '../flags/service-options.ts';

export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('run the HTTP API, with a worker inside it')
    .option('--port <n>', 'the port to listen on, or 0 for any free one (default: 8787)', Number)
    .option('--data <dir>', 'the folder for jobs and files (default: reelwright-data)')
    .option('--public-url <url>', "what files' links begin with, behind a proxy")
    .addOption(
      new Option('--webhook-secret <secret>', 'signs webhooks (default: one for each job)').env(
        'REELWRIGHT_WEBHOOK_SECRET',
      ),
    )
    .addOption(allowModelOption());
  addServiceOptions(command)
    .option('--no-worker', 'only take jobs, and leave the work to other processes')
    .optionsGroup('Limits:')
    .option('--max-upload <megabytes>', 'the largest upload or download (default: 20480)', Number)
    .option('--max-duration <seconds>', 'the longest recording or clip (default: 43200)', Number)
    .option('--max-json <megabytes>', "the largest job's body (default: 8)", Number)
    .option('--max-queue <n>', 'the most jobs queued or running (default: 1000)', Number)
    .option(
      '--rate-limit <n>',
      'writes a minute from one address; reads get 20 times as many (default: 600)',
      Number,
    )
    .option('--max-attempts <n>', 'how often a task is tried through outages (default: 7)', Number)
    .option('--task-timeout <seconds>', 'the longest that one attempt may take (default: 21600)', Number)
    .option('--retention <hours>', 'how long ended jobs and unused uploads are kept (default: 168)', Number)
    .addHelpText(
      'after',
      '\nExamples:\n  reelwright serve --port 8787 --data /srv/reelwright\n  reelwright serve --no-worker --redis redis://queue:6379 --storage s3://clips',
    )
    .action(async (flags: unknown) => {
      const [{ serviceSettingsSchema }, { runService }] = await Promise.all([
        import('../../service/settings.ts'),
        import('../../service/run-service.ts'),
      ]);
      await runUntilStopped(serviceSettingsSchema, flags, runService);
    });
}
