import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { makeRecording } from '../../testing/numbered-recording.ts';
import { readFrames } from '../../testing/read-video.ts';
import { scratch } from '../../testing/scratch.ts';
import { SUBTITLES } from '../../testing/service/small-jobs.ts';
import { startProcess } from '../../testing/service/start-process.ts';
import { checkStyles } from './check-styles.ts';

const at = scratch();
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80"><rect width="80" height="80" fill="#f00"/></svg>';

beforeAll(async () => {
  for (const kind of ['templates', 'presets', 'brands']) await mkdir(at('styles', kind), { recursive: true });
  await copyFile(
    path.join(PACKAGE_ROOT, 'src/testing/compatibility/released/house.tsx'),
    at('styles/templates/house.tsx'),
  );
  await writeFile(at('styles/presets/weekly.yaml'), 'extends: ../templates/house.tsx\ncolor: "#00ff00"');
  await writeFile(at('styles/brands/logo.svg'), LOGO);
  const kit = 'template: ../presets/weekly.yaml\nsizes: [200x200]\nlogo: { file: logo.svg, width: 0.3 }';
  await writeFile(at('styles/brands/acme.yaml'), kit);
  await makeRecording(at('talk.mp4'), 'color=navy:s=160x90:d=4', 'sine=d=4');
  await writeFile(at('talk.srt'), SUBTITLES);
});

test("a job names an installed brand, and its plan can be posted again; a client's own code is refused", async () => {
  const api = await startProcess(['serve', '--data', at('data'), '--styles', at('styles')]);
  onTestFinished(async () => void (await api.stop()));
  const { body: listed } = await api.call('GET', '/v1/styles');
  expect([listed.brands, listed.templates.slice(-2)]).toMatchObject([
    ['acme'],
    [{ name: 'house' }, { name: 'weekly' }],
  ]);

  const files = { source: await api.upload(at('talk.mp4')), transcript: await api.upload(at('talk.srt')) };
  const options = { brand: 'acme', range: ['1-1.3'], crop: 'center', hook: false, cover: false };
  const job = await api.ended(await api.submit({ ...files, options }));
  expect(job.error).toBeUndefined();
  expect(job.clips).toMatchObject([{ files: [{ aspect: '200x200' }] }]);
  expect(job.plan!.clips[0]).toMatchObject({ template: 'house', templateOptions: { color: '#00ff00' } });
  expect(JSON.stringify(job)).not.toContain(at());
  await writeFile(at('clip.mp4'), await api.download(job.clips[0]!.files[0]!.url));
  const frame = (await readFrames(at('clip.mp4'), { width: 200, height: 200 })).at(-1)!;
  expect(frame.at(160, 40)[0]).toBeGreaterThan(200);

  const again = await api.submit({ plan: job.plan, options: { aspect: ['200x200'], cover: false } });
  expect((await api.ended(again)).status).toBe('done');

  const code = await api.upload(at('styles/templates/house.tsx'));
  const paths = [`${code}.tsx`, 'house.tsx', at('styles/templates/house.tsx'), '../templates/house', 'acmy'];
  for (const [option, value] of paths.flatMap((each) => [
    ['template', each],
    ['brand', each],
  ])) {
    const { status, body } = await api.call('POST', '/v1/jobs', { ...files, options: { [option!]: value } });
    expect([status, body.error.field]).toEqual([400, `options.${option}`]);
  }
});

test('a broken style stops the service from starting', async () => {
  await mkdir(at('broken/presets'), { recursive: true });
  await writeFile(at('broken/presets/pop.yaml'), 'extends: karaoke');
  await expect(checkStyles(at('broken'))).rejects.toThrow('is called "pop"');
  await expect(checkStyles(at('absent'))).rejects.toThrow('no folder of styles');
});
