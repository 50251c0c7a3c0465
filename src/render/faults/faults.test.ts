import { existsSync, renameSync } from 'node:fs';
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { RenderOptions } from '../../options/render-options.ts';
import type { JobOptions } from '../../job.ts';
import { ffmpeg, ffprobe } from '../../media/ffmpeg.ts';
import { makeRecording } from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { checkClip } from '../check-clip.ts';
import { createRenderer } from '../create-renderer.ts';
import { findDamage } from './find-damage.ts';

const at = scratch();
const renderer = createRenderer();
afterAll(() => renderer.close());
const H264 = ['-c:v', 'libx264', '-preset', 'veryfast', '-g', '30', '-movflags', '+faststart'];

/** A copy with zeros from 40% to 60% of its bytes, which is about 3.2 s to 4.8 s. */
async function spoil(name: string) {
  const bytes = await readFile(at(name));
  await writeFile(at(`bad-${name}`), bytes.fill(0, (bytes.length * 0.4) | 0, (bytes.length * 0.6) | 0));
}

beforeAll(async () => {
  await makeRecording(at('a.mp4'), 'testsrc2=s=160x90:d=8:r=30', 'sine=d=8', H264);
  await ffmpeg(['-i', at('a.mp4'), '-c', 'copy', at('a.mkv'), '-c', 'copy', at('a.ts')]);
  await ffmpeg(['-i', at('a.mp4'), '-vn', '-c', 'copy', '-movflags', '+faststart', at('a.m4a')]);
  await Promise.all(['a.mp4', 'a.mkv', 'a.ts', 'a.m4a'].map(spoil));
});

const clipOf = (source: string, start: number, end: number) => ({
  id: `${source}-${start}`,
  source,
  segments: [{ startMs: start * 1000, endMs: end * 1000 }],
});

async function damageIn(source: string, start: number, end: number, isThorough = false) {
  const origin = { folder: at(), nameOf: String };
  const checked = await checkClip(clipOf(source, start, end), origin, undefined, { willDraw: false });
  return findDamage(checked, { isThorough });
}

async function render(clip: ReturnType<typeof clipOf>, options: RenderOptions & JobOptions = {}) {
  const warnings: string[] = [];
  const { clips, failures } = await renderer.render(
    { version: 1, clips: [clip] },
    {
      ...{ baseDir: at(), out: at('out'), aspect: ['240x136'], cover: false, contactSheet: false },
      onWarning: (message) => warnings.push(message),
      ...options,
    },
  );
  return { ...clips[0]!, failures, warnings };
}

test.each(['mp4', 'mkv', 'ts', 'm4a'])(
  'damage in an %s is found by time, and only where played',
  async (kind) => {
    const [doubt, ...more] = await damageIn(`bad-a.${kind}`, 2, 6);
    expect(more).toEqual([]);
    expect(Math.abs(doubt!.startMs! - 3100)).toBeLessThan(400);
    expect(Math.abs(doubt!.endMs! - 4900)).toBeLessThan(500);
    expect(await damageIn(`bad-a.${kind}`, 3.6, 4.2)).toMatchObject([{ startMs: 3600, endMs: 4200 }]);
    expect(await damageIn(`bad-a.${kind}`, 6.5, 8)).toEqual([]);
    expect(await damageIn(`a.${kind}`, 2.5, 8, true)).toEqual([]);
  },
);

test('a damaged clip is told of each time, and fails under strict with no file', async () => {
  const clip = clipOf('bad-a.mp4', 2.5, 3.6);
  const strict = await render(clip, { strict: true });
  expect(strict.failures).toMatchObject([
    { code: 'bad_input', message: expect.stringMatching(/from 0:0[23]/) },
  ]);
  expect(existsSync(at('out', `${clip.id}.240x136.mp4`))).toBe(false);
  for (const cached of [false, true]) {
    expect(await render(clip)).toMatchObject({
      files: [{ cached }],
      doubts: [{ kind: 'damage' }],
      warnings: [expect.stringMatching(/bad-a.mp4 is damaged from .* to 0:03.6: its picture and sound/)],
    });
  }
  expect((await render(clip, { strict: true })).failures).toHaveLength(1);
});

test('errors inside one frame, which the decoder conceals, are found too', async () => {
  await makeRecording(at('b.mp4'), 'testsrc2=s=160x90:d=2:r=30', null, H264);
  const entries = ['-show_entries', 'packet=pos,size', '-of', 'json'];
  const { pos, size } = JSON.parse(String((await ffprobe([...entries, at('b.mp4')])).stdout)).packets[30];
  const bytes = await readFile(at('b.mp4'));
  await writeFile(at('b.mp4'), bytes.fill(0, +pos + 40, +pos + +size - 40));
  const { doubts } = await render({ ...clipOf('b.mp4', 0.7, 1.3), muted: true } as ReturnType<typeof clipOf>);
  expect(doubts).toMatchObject([{ kind: 'damage', message: expect.stringContaining('its picture cannot') }]);
});

test('a clip that is wholly silent or black gets a warning, and one that only starts so gets none', async () => {
  const [picture, sound] = ['color=white:s=160x90:d=2,fade=in:st=1:d=0.1', 'sine=d=2,afade=in:st=1:d=0.1'];
  await makeRecording(at('dark.mp4'), picture, sound);
  expect((await render(clipOf('dark.mp4', 0, 0.5))).warnings).toEqual([
    expect.stringContaining('silent'),
    expect.stringContaining('black'),
  ]);
  expect((await render(clipOf('dark.mp4', 0.8, 1.4))).warnings).toEqual([]);
});

test('a source that is replaced while it is rendered fails the clip', async () => {
  await copyFile(at('a.mp4'), at('live.mp4'));
  await ffmpeg(['-i', at('a.mp4'), '-c', 'copy', at('next.mp4')]);
  const onProgress: JobOptions['onProgress'] = ({ progress }) => {
    if (progress > 0 && existsSync(at('next.mp4'))) renameSync(at('next.mp4'), at('live.mp4'));
  };
  const { files, failures } = await render(clipOf('live.mp4', 0, 0.5), { onProgress });
  expect([files, failures]).toMatchObject([[], [{ code: 'source_changed', retryable: true }]]);
  expect(existsSync(at('out', 'live.mp4-0.240x136.mp4'))).toBe(false);
});
