import type { Command } from 'commander';
import { addServiceOptions, runUntilStopped } from '../flags/service-options.ts';

export function addWorkerCommand(program: Command): void {
  const command = program
    .command('worker')
    .description('plan and render the jobs of a "serve --redis", from any machine')
    .option('--data <dir>', "the shared folder, if it is mounted elsewhere than on the API's machine")
    .option('--port <n>', 'serve /healthz and /metrics on this port', Number);
  addServiceOptions(command)
    .addHelpText('after', '\nExample:\n  reelwright worker --redis redis://queue:6379')
    .action(async (flags: unknown) => {
      const [{ workerSettingsSchema }, { runWorker }] = await Promise.all([
        import('../../service/settings.ts'),
        import('../../service/run-worker.ts'),
      ]);
      await runUntilStopped(workerSettingsSchema, flags, runWorker);
    });
}
