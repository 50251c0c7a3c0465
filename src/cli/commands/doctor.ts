import type { Command } from 'commander';
import type { DoctorCheck } from '../../media/tools/doctor.ts';
import { runJob } from '../run-job.ts';

const COLUMN = 9;

export function addDoctorCommand(program: Command): void {
  program
    .command('doctor')
    .description('check that this machine can render clips, and say how to fix what it lacks')
    .option('--fix', 'get a missing ffmpeg or browser (on Debian as root, with apt-get)')
    .option('--json', 'print the result as one JSON object')
    .addHelpText('after', '\nExample:\n  reelwright doctor --fix')
    .action(async ({ fix, json }: { fix?: boolean; json?: boolean }) => {
      const { doctor } = await import('../../media/tools/doctor.ts');
      const report = await runJob((job) => doctor({ ...job, fix }));
      const verdict = report.ok ? 'Ready to render.' : 'Not ready to render.';
      console.log(
        json ? JSON.stringify(report, null, 2) : [...report.checks.map(checkLines), '', verdict].join('\n'),
      );
      if (!report.ok) process.exitCode = 1;
    });
}

function checkLines({ name, status, detail, fix }: DoctorCheck): string {
  const text = fix ? `${detail}\n${fix}` : detail;
  return status.padEnd(COLUMN) + name.padEnd(COLUMN) + text.replaceAll('\n', `\n${' '.repeat(2 * COLUMN)}`);
}
