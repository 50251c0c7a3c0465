// The main job as a person runs it.
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { countFrom, makeNumberedRecording, readFrameNumbers } from '../../testing/numbered-recording.ts';
import { runCli } from '../../testing/run-cli.ts';
import { scratch } from '../../testing/scratch.ts';

const at = scratch();
const ODD = `-it's "a": 50% [録音], $(x).mp4`;
const QUICK = ['--crop', 'center', '--range', '1-1.5', '--aspect', '180x320'];
const run = (...args) => runCli(args, { cwd: at() });

beforeAll(async () => {
  await makeNumberedRecording(at('talk.mp4'), { seconds: 3 });
  copyFileSync(at('talk.mp4'), at(ODD));
  writeFileSync(at('talk.srt'), '1\n00:00:01,000 --> 00:00:01,500\nHello there.\n');
});

it('makes a clip from an oddly named file, reuses it, and keeps a plan that was edited', async () => {
  const clip = () =>
    run('clip', '--transcript', 'talk.srt', ...QUICK, '--out', "o'ut: 1", '--json', '--', ODD);
  const first = await clip();
  expect(first.status).toBe(0);
  const { clips, failures, contactSheet, plan } = JSON.parse(first.stdout);
  expect(failures).toEqual([]);
  expect(clips).toMatchObject([
    {
      segments: [{ startMs: 1000, endMs: 1500 }],
      durationMs: 500,
      files: [{ engine: 'fast', cached: false }],
    },
  ]);
  expect(path.dirname(clips[0].files[0].path)).toBe(at("o'ut: 1"));
  expect(await readFrameNumbers(clips[0].files[0].path)).toEqual(countFrom(30, 15));
  expect(existsSync(contactSheet)).toBe(true);
  expect(first.stderr).toMatch(/^Rendering .*: 100%$/m);

  const edited = readFileSync(plan, 'utf8').replace('there.', 'world.');
  writeFileSync(plan, edited);
  const second = await clip();
  expect(readFileSync(plan, 'utf8')).toBe(edited);
  expect(second.stderr).toContain('has been edited, so it is kept, and the new plan is plan.2.json');
  expect(JSON.parse(second.stdout).clips[0].files[0].cached).toBe(true);
});

describe('bad input exits with 2, names its cause, and renders nothing', () => {
  beforeAll(() => {
    writeFileSync(at('empty.mp4'), '');
    writeFileSync(at('half.mp4'), readFileSync(at('talk.mp4')).subarray(0, 9000));
    writeFileSync(at('wordless.json'), '[]');
  });

  it.each([
    [['missing.mp4'], /missing\.mp4: there is no such file/],
    [['empty.mp4'], /empty\.mp4 is empty/],
    [['half.mp4'], /half\.mp4 is truncated/],
    [['talk.mp4', '--transcript', 'wordless.json'], /wordless\.json.* no words/],
    [['talk.mp4', '--template', 'karoke'], /karoke[^]*"karaoke"/],
    [['talk.mp4', '--range', '2-9'], /ends past talk\.mp4/],
    [['talk.mp4', '--aspect', '9:16,wide'], /--aspect.*wide/],
  ])('%j', async (args, cause) => {
    const { status, stdout, stderr } = await run('clip', ...QUICK, ...args, '--out', 'refused');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(existsSync(at('refused')) ? readdirSync(at('refused')) : []).toEqual([]);
  });
});
