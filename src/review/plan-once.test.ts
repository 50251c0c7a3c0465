import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from 'vitest';
import { markRecording } from '../files/recording-mark.ts';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import { scratch } from '../testing/scratch.ts';
import { planOnce } from './plan-once.ts';

const at = scratch();

test('the same command opens the plan that was edited, and another command or recording plans anew', async () => {
  const options = { media: at('talk.mp4'), out: at('out') };
  const planOf = (id: string) =>
    JSON.stringify({
      version: 1,
      clips: [{ id, source: '../talk.mp4', segments: [{ startMs: 0, endMs: 1 }] }],
    });
  const run = async (choices: Record<string, unknown>) => {
    const recording = await markRecording(options.media, options.out);
    const plan = () => writeUnlessEdited(at('out', 'plan.json'), planOf('planned'), undefined, { recording });
    const { file, isEarlier } = await planOnce(options, choices, plan);
    return [path.basename(file), isEarlier];
  };
  await writeFile(options.media, 'one recording');
  expect(await run({ count: '2' })).toEqual(['plan.json', false]);
  await writeFile(at('out', 'plan.json'), planOf('edited'));
  expect(await run({})).toEqual(['plan.json', true]);
  expect(await run({ count: '3' })).toEqual(['plan.2.json', false]);
  expect(await run({ count: '2' })).toEqual(['plan.json', true]);
  await writeFile(options.media, 'another recording');
  expect(await run({ count: '2' })).toEqual(['plan.3.json', false]);
});
