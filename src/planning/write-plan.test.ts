// What came from another recording, or belongs to another run, is never replaced.
import { copyFileSync, cpSync, readFileSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, it, vi } from 'vitest';
import { holdName } from '../files/hold-name.ts';
import { markRecording } from '../files/recording-mark.ts';
import { parseTranscript } from '../transcript/parse-transcript.ts';
import { makeNumberedRecording } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { finishClips } from './finish-clips.ts';
import { planClips } from './plan-clips.ts';

const at = scratch();
const RANGE = [{ startMs: 0, endMs: 500 }];

async function plan(media: string, out: string, options = {}) {
  const onWarning = vi.fn();
  const quick = { crop: 'center', range: RANGE, captions: false, hook: false, onWarning } as const;
  const { file, plan } = await planClips({ media: at(media), out: at(out), ...quick, ...options });
  const [{ id, transcript }] = plan.clips;
  return { name: path.basename(file), id, transcript, said: onWarning.mock.calls.join('\n') };
}

beforeAll(async () => {
  await makeNumberedRecording(at('ep1.mp4'), { seconds: 1 });
  await makeNumberedRecording(at('other.mp4'), { seconds: 1.2 });
  copyFileSync(at('ep1.mp4'), at('ep2.mp4'));
});

it('gives another recording the next free names, and the same ones each time', async () => {
  expect(await plan('ep1.mp4', 'a')).toMatchObject({ name: 'plan.json', id: '01-clip', said: '' });
  const first = readFileSync(at('a/plan.json'), 'utf8');
  for (let run = 0; run < 2; run++) {
    const second = await plan('ep2.mp4', 'a');
    expect(second).toMatchObject({ name: 'plan.2.json', id: '01-clip-2' });
    expect(second.said).toMatch(/plan\.json is from another recording[^]*01-clip is now 01-clip-2/);
  }
  expect(readFileSync(at('a/plan.json'), 'utf8')).toBe(first);
  expect(await plan('ep1.mp4', 'a', { speed: 2 })).toMatchObject({ name: 'plan.json', id: '01-clip' });
});

it('tells a new recording under the old name from the old one under a new name', async () => {
  copyFileSync(at('ep1.mp4'), at('latest.mp4'));
  await plan('latest.mp4', 'b');
  renameSync(at('latest.mp4'), at('moved.mp4'));
  expect(await plan('moved.mp4', 'b')).toMatchObject({ name: 'plan.json' });
  copyFileSync(at('other.mp4'), at('moved.mp4'));
  expect(await plan('moved.mp4', 'b')).toMatchObject({ name: 'plan.2.json', id: '01-clip-2' });
});

it('keeps the names of a plan that has no notes beside it', async () => {
  await plan('ep1.mp4', 'c');
  cpSync(at('c'), at('d'), { recursive: true });
  rmSync(at('d/.reelwright'), { recursive: true });
  expect(await plan('ep2.mp4', 'd')).toMatchObject({ name: 'plan.2.json', id: '01-clip-2' });
});

it("keeps another recording's transcript", async () => {
  const saying = (text: string) => ({
    transcript: parseTranscript(`1\n00:00:00,000 --> 00:00:00,400\n${text}\n`),
  });
  await plan('ep1.mp4', 'e', saying('First'));
  expect(await plan('ep2.mp4', 'e', saying('Second'))).toMatchObject({ transcript: 'transcript.2.json' });
  expect(readFileSync(at('e/transcript.json'), 'utf8')).toContain('First');
});

it('gives runs at once a plan and names each, even of one recording', async () => {
  const runs = await Promise.all([
    plan('ep1.mp4', 'f'),
    plan('ep2.mp4', 'f'),
    plan('ep1.mp4', 'f', { speed: 2 }),
  ]);
  expect(runs.map(({ name }) => name).sort()).toEqual(['plan.2.json', 'plan.3.json', 'plan.json']);
  expect(runs.map(({ id }) => id).sort()).toEqual(['01-clip', '01-clip-2', '01-clip-3']);
});

it('keeps a plan while a run renders it', async () => {
  await plan('ep1.mp4', 'g');
  const release = await holdName(at('g/plan.json'));
  expect(await plan('ep1.mp4', 'g')).toMatchObject({ name: 'plan.json' });
  expect((await plan('ep1.mp4', 'g', { speed: 2 })).said).toContain('belongs to another run');
  await release();
  expect(await plan('ep1.mp4', 'g', { speed: 3 })).toMatchObject({ name: 'plan.json' });
});

/** Plans two clips, and does something else once the first has been handed over. */
async function planAhead(folder: string, meanwhile: () => Promise<unknown>) {
  const out = at(folder);
  const clips = ['01-clip', '02-clip'].map((id) => ({ id, source: '../ep1.mp4', segments: RANGE }));
  const destination = { out, mark: await markRecording(at('ep1.mp4'), out), startedAt: Date.now() };
  const onFirstClip = vi.fn();
  const frame = async (some) => (onFirstClip.mock.calls.length > 0 && (await meanwhile()), some);
  return finishClips(clips, { frame, finish: async (some) => some, destination, onFirstClip }, {});
}

it('leaves the earlier plan as it is if a run stops after its first clip', async () => {
  await plan('ep1.mp4', 'h');
  const before = readFileSync(at('h/plan.json'), 'utf8');
  await expect(planAhead('h', () => Promise.reject(new Error('Stopped')))).rejects.toThrow('Stopped');
  expect(readFileSync(at('h/plan.json'), 'utf8')).toBe(before);
  expect(await plan('ep1.mp4', 'h')).toMatchObject({ name: 'plan.json', id: '01-clip' });
});

it('gives runs with the same first clip a plan and names each', async () => {
  await plan('ep1.mp4', 'i');
  let inner;
  const outer = await planAhead('i', async () => (inner = await planAhead('i', async () => {})));
  expect(
    [inner, outer].map(({ file, plan }) => [path.basename(file), ...plan.clips.map(({ id }) => id)]),
  ).toEqual([
    ['plan.json', '01-clip-2', '02-clip'],
    ['plan.2.json', '01-clip', '02-clip-2'],
  ]);
});
