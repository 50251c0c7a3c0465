import path from 'node:path';
import type { Command } from 'commander';
import type { CheckedFile } from '../../check/check-files.ts';
import { platformOption } from '../flags/platform-option.ts';
import { wordAsFlags } from '../output/word-as-flags.ts';
import { runJob } from '../run-job.ts';

type Flags = { aspect?: string; allow?: string; json?: boolean };

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('check finished clips: format, loudness, black or frozen picture, and silence')
    .argument('<files...>', 'the clips')
    .addOption(platformOption("check this app's length limit too"))
    .option('--loudness <lufs>', 'the loudness to expect (default: -14)', Number)
    .option('--aspect <list>', 'the ratios or sizes to expect (default: 9:16,16:9,1:1)')
    .option('--allow <rules>', 'only warn of these, such as frozen,silence')
    .option('--json', 'print one JSON object')
    .addHelpText('after', '\nExample:\n  reelwright check out/*.9x16.mp4 --platform reels')
    .action(async (files: string[], { aspect, allow, json, ...flags }: Flags) => {
      const { checkFiles } = await import('../../check/check-files.ts');
      const { checkOptionsSchema } = await import('../../check/check-options.ts');
      const { spellAspect } = await import('../../clip/geometry/aspect.ts');
      const { validate } = await import('../../clip/schema/validate.ts');
      const options = validate(checkOptionsSchema, {
        ...flags,
        aspect: aspect?.split(',').map(spellAspect),
        allow: allow?.split(',').map((rule) => rule.trim()),
      });
      const report = await runJob((job) => checkFiles(files, { ...options, ...job }));
      console.log(json ? JSON.stringify(report, null, 2) : report.files.flatMap(fileLines).join('\n'));
      if (!report.ok) process.exitCode = 1;
    });
}

function fileLines({
  path: file,
  ok,
  width,
  height,
  fps,
  durationMs,
  loudness,
  problems,
}: CheckedFile): string[] {
  const measures = [
    width && `${width}x${height}`,
    fps && `${fps} fps`,
    durationMs && `${(durationMs / 1000).toFixed(1)} s`,
    loudness && `${loudness} LUFS`,
  ].filter(Boolean);
  return [
    `${ok ? 'ok    ' : 'FAILED'} ${path.relative('.', file)}  ${measures.join(', ')}`.trimEnd(),
    ...problems.map(({ severity, message, rule }) => `       ${severity}: ${wordAsFlags(message)} [${rule}]`),
  ];
}
