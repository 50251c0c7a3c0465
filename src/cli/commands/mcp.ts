import type { Command } from 'commander';
import { allowHostOption, allowModelOption, repeatable } from '../flags/service-options.ts';

export function addMcpCommand(program: Command): void {
  program
    .command('mcp')
    .description('offer clipping, captioning and dubbing to an assistant, over the Model Context Protocol')
    .option(
      '--root <dir>',
      'read and write only in this folder; may be repeated (default: anywhere)',
      repeatable,
    )
    .addOption(allowHostOption())
    .addOption(allowModelOption())
    .addHelpText('after', '\nExample:\n  reelwright mcp --root ~/Videos')
    .action(async (flags: unknown) => {
      const [{ validateFlags }, { mcpSettingsSchema }, { runMcp }] = await Promise.all([
        import('../flags/validate-flags.ts'),
        import('../../service/settings.ts'),
        import('../../service/mcp/run-mcp.ts'),
      ]);
      await runMcp(validateFlags(mcpSettingsSchema, flags));
    });
}
