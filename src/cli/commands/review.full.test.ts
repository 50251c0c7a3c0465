import { writeFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { makeNumberedRecording } from '../../testing/numbered-recording.ts';
import { runCli, startCli } from '../../testing/run-cli.ts';
import { scratch } from '../../testing/scratch.ts';

const at = scratch();

/** Runs `review` until `use` is done with its address, and stops it with Ctrl-C. */
async function reviewing(args: string[], use: (url: string) => Promise<void>) {
  const { child, output, done } = startCli(['review', ...args], { cwd: at() });
  try {
    await Promise.race([done, new Promise((resolve) => child.stdout.once('data', resolve))]);
    expect(output.stdout, output.stderr).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
    await use(output.stdout.trim());
  } finally {
    child.kill('SIGINT');
  }
  expect((await done).status).toBe(0);
}

test('plans a recording, serves the built page, and comes back to the edited plan', async () => {
  await makeNumberedRecording(at('talk.mp4'), { seconds: 2 });
  const args = [at('talk.mp4'), '--range', '0-1', '--no-captions', '--crop', 'center', '--out', at('clips')];
  await reviewing(args, async (url) => {
    expect((await fetch(`${url}main.js`)).status).toBe(200);
    const { draft } = await (await fetch(`${url}api/plan`)).json();
    expect(draft.plan.clips[0].segments).toEqual([{ startMs: 0, endMs: 1000 }]);
    draft.plan.clips[0].title = 'Edited';
    await writeFile(at('clips', 'plan.json'), JSON.stringify(draft.plan));
  });
  await reviewing(args, async (url) => {
    expect((await (await fetch(`${url}api/plan`)).json()).draft.plan.clips[0].title).toBe('Edited');
  });
  await reviewing([], async (url) => {
    expect((await (await fetch(`${url}api/home`)).json()).plans).toMatchObject([{ titles: ['Edited'] }]);
  });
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
