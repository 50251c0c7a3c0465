import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../../testing/scratch.ts';
import { ytDlpRunner } from './yt-dlp-runner.ts';

const at = scratch();
const LINK = new URL('http://127.0.0.1/watch');

function program(name: string, script: string): string {
  writeFileSync(at(name), `#!/bin/sh\n${script}\necho "$@"\n`, { mode: 0o755 });
  return at(name);
}

test.skipIf(process.platform === 'win32')('gives yt-dlp this Node, and shows each warning once', async () => {
  const warnings: string[] = [];
  const ytDlp = program(
    'new',
    'echo "WARNING: No supported JavaScript runtime for http://127.0.0.1/a?key=1" >&2',
  );
  const run = ytDlpRunner(ytDlp, LINK, { onWarning: (message) => warnings.push(message) });
  await run([]);
  expect((await run([])).stdout.toString()).toContain(`--js-runtimes node:${process.execPath}`);
  expect(warnings).toEqual([expect.stringMatching(/^yt-dlp: No supported .*\/a\n.*22 or later/)]);
});

test.skipIf(process.platform === 'win32')(
  'does without the option where yt-dlp is too old for it',
  async () => {
    const ytDlp = program(
      'old',
      'case "$*" in *js-runtimes*) echo "error: no such option: --js-runtimes" >&2; exit 2; esac',
    );
    expect((await ytDlpRunner(ytDlp, LINK, {})(['x'])).stdout.toString()).toBe('--no-playlist x\n');
  },
);
