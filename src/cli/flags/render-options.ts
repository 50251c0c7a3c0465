import { Option, type Command } from 'commander';
import { ENCODERS } from '../../render/encoding.ts';
import type { RenderOptions } from '../../render/render-options.ts';

export type RenderFlags = Omit<RenderOptions, 'aspect'> & { aspect?: string };

/** How the picture is drawn and encoded. */
export function addEngineOptions(command: Command): Command {
  return command
    .optionsGroup('Rendering:')
    .addOption(
      new Option('--engine <name>', 'auto is fast wherever it can be').choices(['auto', 'fast', 'remotion']),
    )
    .addOption(new Option('--quality <level>', 'standard by default').choices(['draft', 'standard', 'high']))
    .addOption(
      new Option('--encoder <name>', 'x264 by default; auto takes any hardware that works').choices([
        ...ENCODERS,
        'auto',
      ]),
    );
}

export function addRenderOptions(command: Command): Command {
  return addEngineOptions(command)
    .option('--aspect <list>', 'ratios or sizes, such as 9:16,4:5,720x1280 (default: 9:16,16:9,1:1)')
    .option('--no-cover', 'no cover images')
    .option('--force', 'render files again even if they are up to date');
}

export async function toRenderOptions({ aspect, ...flags }: RenderFlags): Promise<RenderOptions> {
  const { renderOptionsSchema } = await import('../../render/render-options.ts');
  const { validateFlags } = await import('./validate-flags.ts');
  const { spellAspect } = await import('../../clip/geometry/aspect.ts');
  const aspects = aspect?.split(',').map(spellAspect);
  return validateFlags(renderOptionsSchema, { ...flags, aspect: aspects });
}
