import { readFile, stat, writeFile } from 'node:fs/promises';
import sharp from 'sharp';
import { afterAll, expect, it } from 'vitest';
import { buildScene } from '../../clip/scene.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { beeps, makeRecording } from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { createRenderer } from '../create-renderer.ts';
import { coverCandidates } from './cover-candidates.ts';
import { measureDetail } from './measure-detail.ts';
import { postText } from './post-text.ts';

const at = scratch();
const renderer = createRenderer();
afterAll(() => renderer.close());

const FACE = { x: 0.5, y: 0.5, size: 0.3 };
const clipOf = (endMs: number, fields: Partial<ClipProps> = {}): ClipProps => ({
  id: 'talk',
  source: 'talk.mp4',
  segments: [{ startMs: 0, endMs }],
  ...fields,
});

it('writes the title, description and hashtags, however the tags were typed', () => {
  const fields = {
    title: 'Tides',
    description: 'Why two a day? ',
    hashtags: ['#moon', 'deep sea', 'moon', '#'],
  };
  expect(postText(clipOf(1000, fields))).toBe('Tides\n\nWhy two a day?\n\n#moon #deepsea\n');
  expect(postText(clipOf(1000, { hook: { text: 'Look up' } }))).toBe('Look up\n');
});

it('looks for a cover under the settled hook, and with no hook where a face first shows', () => {
  const crop = [{ atMs: 0 }, { atMs: 2000, faces: [FACE] }, { atMs: 2500 }, { atMs: 9000, faces: [FACE] }];
  const secondsOf = (fields: Partial<ClipProps>) => {
    const footage = { 'talk.mp4': { width: 1920, height: 1080, fps: 30, files: [] } };
    return coverCandidates(buildScene(clipOf(20_000, fields), '9:16', footage)).map(
      ({ frame }) => frame / 30,
    );
  };
  const within = (from: number, to: number) => (seconds: number[]) =>
    seconds.length > 0 && seconds.every((each) => from <= each && each < to);
  expect(secondsOf({ hook: { text: 'Hook' } })).toSatisfy(within(0.7, 2.6));
  expect(secondsOf({ hook: { text: 'Hook' }, crop })).toSatisfy(within(2, 2.5));
  expect(secondsOf({ crop: crop.toSpliced(1, 1) })).toSatisfy(within(9, 12));
  expect(secondsOf({ segments: [{ startMs: 0, endMs: 30 }] })).toEqual([0]);
});

it('finds more detail in open eyes than in closed ones', async () => {
  const detailWith = async (eye: (x: number) => string) => {
    const svg = `<svg width="200" height="200"><rect width="200" height="200" fill="#c96"/>${eye(65)}${eye(135)}</svg>`;
    const size = { width: 200, height: 200 };
    return measureDetail(await sharp(Buffer.from(svg)).removeAlpha().raw().toBuffer(), size, {
      x: 0,
      y: 0,
      ...size,
    });
  };
  const open = await detailWith(
    (x) => `<ellipse cx="${x}" cy="75" rx="18" ry="8" fill="#eee"/><circle cx="${x}" cy="75" r="7"/>`,
  );
  const closed = await detailWith((x) => `<rect x="${x - 18}" y="74" width="36" height="4"/>`);
  expect(open).toBeGreaterThan(2 * closed);
});

it('saves the one sharp moment with its hook, does it once, and keeps a post that a person edited', async () => {
  const stripes = "color=s=160x160:r=24:d=2,geq=lum='60+100*mod(floor(X/4),2)':cb=128:cr=128";
  await makeRecording(at('talk.mp4'), `${stripes},gblur=4:enable='not(between(t,1.1,1.4))'`, beeps(2));
  const render = async (fields: Partial<ClipProps>) => {
    const clip = clipOf(2000, { hook: { text: 'Look' }, crop: [{ atMs: 0, faces: [FACE] }], ...fields });
    const options = { baseDir: at(), out: at(), aspect: ['160x160' as const], contactSheet: false };
    return (await renderer.render({ version: 1, clips: [clip] }, options)).clips[0];
  };

  const [cover, post] = [at('talk.160x160.cover.jpg'), at('talk.post.txt')];
  expect(await render({})).toMatchObject({ covers: [cover], post });
  const rows = async (top: number, height: number) => [
    ...(await sharp(cover).extract({ left: 0, top, width: 160, height }).greyscale().raw().toBuffer()),
  ];
  const [hook, footage] = [await rows(0, 50), await rows(100, 1)];
  expect(Math.max(...footage) - Math.min(...footage)).toBeGreaterThan(100);
  expect(Math.max(...hook)).toBeGreaterThan(Math.max(...footage) + 40);

  const { mtimeMs } = await stat(cover);
  await writeFile(post, 'My own words');
  expect(await render({ description: 'New' })).toMatchObject({
    covers: [cover],
    post: at('talk.post.2.txt'),
  });
  expect((await stat(cover)).mtimeMs).toBe(mtimeMs);
  expect(await readFile(post, 'utf8')).toBe('My own words');
});
