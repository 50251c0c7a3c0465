import { expect, test } from 'vitest';
import { installCommand } from '../../media/tools/install-command.ts';
import { bareMachine } from '../../testing/bare-machine.ts';
import { runCli } from '../../testing/run-cli.ts';
import { scratch } from '../../testing/scratch.ts';

const folder = scratch();

test('passes a machine that can render', async () => {
  const { status, stdout } = await runCli(['doctor']);
  expect(stdout).toMatch(/^ok +ffmpeg .*\nok +browser .* starts/m);
  expect(status).toBe(0);
});

test.runIf(process.platform === 'linux')('reports every fault with its fix', async () => {
  const { env, addProgram } = bareMachine(folder());
  const browser = addProgram('first/chromium', '[ "$1" = --version ] && echo Chromium 140.0.1.2');
  const { status, stdout } = await runCli(['doctor', '--json'], {
    env: { ...env, REELWRIGHT_CACHE: `${browser}/cache` },
  });
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    checks: [
      { name: 'node', status: 'ok' },
      { name: 'cache', status: 'failed', fix: expect.stringContaining('REELWRIGHT_CACHE') },
      { name: 'ffmpeg', status: 'failed', fix: installCommand('ffmpeg') },
      { name: 'browser', status: 'failed', detail: expect.stringContaining('does not start') },
    ],
  });
  expect(status).toBe(1);
});
