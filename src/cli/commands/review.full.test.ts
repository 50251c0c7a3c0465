import { writeFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { makeNumberedRecording } from '../../testing/numbered-recording.ts';
import { runCli, startCli } from '../../testing/run-cli.ts';
import { scratch } from '../../testing/scratch.ts';

const at = scratch();

test('plans a recording, serves the built page, and stops on Ctrl-C', async () => {
  await makeNumberedRecording(at('talk.mp4'), { seconds: 2 });
  const planning = ['--range', '0-1', '--no-captions', '--crop', 'center', '--out', at('clips')];
  const { child, output, done } = startCli(['review', at('talk.mp4'), ...planning]);
  try {
    await Promise.race([done, new Promise((resolve) => child.stdout.once('data', resolve))]);
    expect(output.stdout, output.stderr).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
    const url = output.stdout.trim();
    expect((await fetch(`${url}main.js`)).status).toBe(200);
    const { draft } = await (await fetch(`${url}api/plan`)).json();
    expect(draft.plan.clips[0].segments).toEqual([{ startMs: 0, endMs: 1000 }]);
  } finally {
    child.kill('SIGINT');
  }
  expect((await done).status).toBe(0);
});

test.each([
  [['review', 'plan.json', '--port', 'http'], '--port is "http"'],
  [['review', 'plan.json', '--count', '3'], '--count is for planning'],
  [['export', 'plan.json', '--to', 'site', '--episode-url', 'javascript:alert(1)'], '--episode-url is'],
])('%j is refused', async (args, message) => {
  await writeFile(at('plan.json'), '{ "version": 1, "clips": [] }');
  expect(await runCli(args, { cwd: at() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
