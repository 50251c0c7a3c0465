import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { planClips, readPlan, renderPlan } from '../../index.ts';
import type { JobView } from '../../service/jobs/describe-job.ts';
import { readFrames } from '../read-video.ts';
import { scratch } from '../scratch.ts';
import { testApi } from '../service/test-api.ts';

const at = scratch();
cpSync(fileURLToPath(new URL('released', import.meta.url)), at(), { recursive: true });
const json = (name: string) => JSON.parse(readFileSync(at(name), 'utf8'));

test('a plan with every field opens whole', async () => {
  expect(await readPlan(at('plan.json'))).toMatchObject(json('plan.json'));
});

test('a brand kit and its preset give the same look', async () => {
  const { plan } = await planClips({
    ...{ media: at('talk.mp4'), transcript: at('talk.srt'), brand: at('brand.yaml'), out: at('branded') },
    range: [{ startMs: 0, endMs: 1000 }],
    crop: 'center',
  });
  const look = json('brand-look.json');
  look.overlays[0].source = '../logo.svg';
  expect(plan.clips[0]).toMatchObject(look);
  expect(plan.clips[0].captions[0].censored).toBe(true);
});

test('a template file draws its captions, with its options', async () => {
  const range = { startMs: 0, endMs: 400 };
  const clip = {
    ...{ id: 'own', source: 'talk.mp4', segments: [range], captions: [{ text: ' Marmalade', ...range }] },
    ...{ template: 'house.tsx', templateOptions: { accentColor: '#00ff00', tilt: 0 } },
  };
  const { clips } = await renderPlan(
    { version: 1, clips: [clip] },
    { baseDir: at(), out: at('own'), aspect: ['216x216'], quality: 'draft', contactSheet: false },
  );
  const { data } = (await readFrames(clips[0].files[0].path, { width: 216, height: 216 })).at(-1);
  const green = data.filter((value, index) => index % 3 === 1 && value > 200 && data[index - 1] < 70);
  expect(green.length).toBeGreaterThan(500);
});

test("a service's data folder keeps its jobs, files and uploads", async () => {
  for (const name of readdirSync(at('service-data/records/jobs'))) {
    const record = `service-data/records/jobs/${name}`;
    const job = json(record);
    job.terms.storage = at('service-data');
    writeFileSync(at(record), JSON.stringify(job));
  }
  const publicUrl = 'http://localhost:8787';
  const api = await testApi({ data: at('service-data'), publicUrl, retention: 1_000_000 });
  const jobs: JobView[] = json('service-jobs.json');
  expect((await api.call('GET', '/v1/jobs')).body.jobs).toHaveLength(jobs.length);
  for (const job of jobs) expect(await api.job(job.id)).toMatchObject(job);

  const links = JSON.stringify(jobs).match(/\/v1\/jobs\/\w+\/files\/[^"]+/g)!;
  for (const link of links) expect((await api.call('GET', link)).status, link).toBe(200);
  expect((await api.call('POST', '/v1/jobs', { plan: jobs[0].plan })).status).toBe(202);
});
