import type { Command } from 'commander';
import { allowHostOption, allowModelOption, repeatable, stylesOption } from '../flags/service-options.ts';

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
    .addOption(stylesOption())
    .addHelpText('after', '\nExample:\n  reelwright mcp --root ~/Videos')
    .action(async (flags: unknown) => {
      const [{ validate }, { mcpSettingsSchema }, { runMcp }] = await Promise.all([
        import('../../clip/schema/validate.ts'),
        import('../../service/settings.ts'),
        import('../../service/mcp/run-mcp.ts'),
      ]);
      await runMcp(validate(mcpSettingsSchema, flags));
    });
}
