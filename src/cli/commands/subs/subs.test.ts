import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { srt } from '../../../testing/read-sample.ts';
import { runCli, startCli } from '../../../testing/run-cli.ts';
import { scratch } from '../../../testing/scratch.ts';
import { parseTranscript } from '../../../transcript/parse-transcript.ts';

const folder = scratch();
const subs = (line: string) => runCli(['subs', ...line.split(' ')], { cwd: folder() });
const cuesIn = (text: string) => parseTranscript(text).cues.map((cue) => [cue.startMs, cue.endMs, cue.text]);
const saved = (name: string) => readFileSync(folder(name), 'utf8');

const TALK = srt('One two.', 'Three four.', 'Five six.');
writeFileSync(folder('talk.srt'), TALK);
writeFileSync(folder('broken.srt'), TALK.replace('00:00:12,000 -->', '00:0x:12,000 -->'));
writeFileSync(folder('wide.srt'), srt('A line that is a good deal wider than allowed'));

test('converts standard input in a named encoding, with only the result on standard output', async () => {
  const { child, done } = startCli(['subs', 'convert', '-', '--to', 'vtt', '--encoding', 'latin1']);
  child.stdin.end(Buffer.from(srt('Déjà vu'), 'latin1'));
  expect(await done).toEqual({
    status: 0,
    stdout: 'WEBVTT\n\n00:00:10.000 --> 00:00:12.000\nDéjà vu\n',
    stderr: '',
  });
});

test('converts many files into a folder, past one that is refused', async () => {
  const { status, stderr } = await subs('convert broken.srt talk.srt wide.srt --strict --to ass --out many');
  expect(stderr).toContain('broken.srt, line 6');
  expect(status).toBe(1);
  expect(readdirSync(folder('many'))).toEqual(['talk.ass', 'wide.ass']);
  expect(cuesIn(saved('many/talk.ass'))).toEqual(cuesIn(TALK));
});

test("shifts by two anchors, and takes the format from --out's extension", async () => {
  await subs('shift talk.srt --anchor 0:10=0:11 --anchor 16=23 --out later.vtt');
  expect(saved('later.vtt')).toMatch(/^WEBVTT/);
  expect(cuesIn(saved('later.vtt'))[1]).toEqual([15_000, 19_000, 'Three four.']);
});

test('slices, and warns of a broken cue', async () => {
  const { status, stdout, stderr } = await subs('slice broken.srt --range 0:13-0:20');
  expect({ status, cues: cuesIn(stdout) }).toEqual({ status: 0, cues: [[1000, 3000, 'Five six.']] });
  expect(stderr).toContain('broken.srt, line 6');
});

test('merging the parts of a split gives the file back', async () => {
  await subs('split talk.srt --at 12 --out parts');
  expect(cuesIn(saved('parts/talk.2.srt'))[0]).toEqual([0, 2000, 'Three four.']);
  const { stdout } = await subs('merge parts/talk.1.srt parts/talk.2.srt --at 12');
  expect(stdout.trim()).toBe(TALK.trim());
});

test('re-breaks into lines of a given size', async () => {
  const { stdout } = await subs('rebreak wide.srt --max-line-length 25 --max-lines 1');
  const texts = cuesIn(stdout).map(([, , text]) => text as string);
  expect(texts.join(' ')).toBe('A line that is a good deal wider than allowed');
  expect(Math.max(...texts.map(({ length }) => length))).toBeLessThanOrEqual(25);
});

test('lint fails a file until it is fixed', async () => {
  const found = await subs('lint wide.srt --json');
  expect(JSON.parse(found.stdout).problems.map(({ rule }) => rule)).toEqual(['line-length', 'reading-speed']);
  expect(found.status).toBe(1);
  const fixed = await subs('lint wide.srt --fix');
  expect(fixed).toMatchObject({ status: 0, stderr: '' });
  expect(cuesIn(fixed.stdout)).toEqual([[10_000, 12_200, expect.stringContaining('\n')]]);
});

test.for([
  ['shift talk.srt --by -1.5 --out ./talk.srt', 'would be overwritten'],
  ['convert talk.srt --to docx --out never.docx', '"docx" is not a format'],
])('refuses %s', async ([line, message]) => {
  expect(await subs(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(saved('talk.srt')).toBe(TALK);
  expect(existsSync(folder('never.docx'))).toBe(false);
});

test('never puts subtitles in the place of a recording or a plan', async () => {
  const files = { 'Film.MP4': 'footage', 'plan.json': '{\n  "version": 1,\n  "clips": []\n}' };
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(folder(name), content);
    expect((await subs(`convert talk.srt --to json --out ${name}`)).status).toBe(2);
    expect(saved(name)).toBe(content);
  }
});
