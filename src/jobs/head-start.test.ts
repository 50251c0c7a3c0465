import { existsSync, readFileSync, statSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import type { Plan } from '../clip/schema/plan-schema.ts';
import { beeps, makeRecording, numberedPicture } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { spokenWords } from '../testing/spoken-words.ts';
import { transcriptFromWords } from '../transcript/transcript-from-words.ts';
import { makeBatch } from './batch/make-batch.ts';

const at = scratch();

it('begins the first clip before the others are framed, and delivers it once', async () => {
  vi.stubEnv('REELWRIGHT_TEXT_MODEL', 'none');
  const media = at('talk.mp4');
  await makeRecording(media, numberedPicture('30', 4, '320x180'), beeps(4));
  const words = spokenWords('one two three four five six seven').map((word) => ({ ...word, speaker: 'A' }));
  const planned = () => (JSON.parse(readFileSync(at('out/plan.json'), 'utf8')) as Plan).clips;
  let wasFramedAlone = false;
  let wasPlannedEarly = false;
  const delivered: { id: string; writtenAt: number }[] = [];

  const { clips, failures, plan } = await makeBatch({
    ...{ media, transcript: transcriptFromWords(words), out: at('out'), aspect: ['180x320'] },
    range: [0, 2000].map((startMs) => ({ startMs, endMs: startMs + 1000 })),
    quality: 'draft',
    cover: false,
    onProgress({ stage, task, clipId, progress }) {
      if (stage === 'frame') wasPlannedEarly ||= existsSync(at('out/plan.json'));
      wasFramedAlone ||= task === 'Finding the speaker in the first clip';
      if (stage === 'render' && progress === 1)
        delivered.push({ id: clipId!, writtenAt: statSync(at(`out/${clipId}.180x320.mp4`)).mtimeMs });
    },
  });

  expect(failures).toEqual([]);
  expect(plan).toBe(at('out/plan.json'));
  expect(planned()).toHaveLength(2);
  expect([wasFramedAlone, wasPlannedEarly]).toEqual([true, false]);
  expect(delivered).toEqual(
    clips.map(({ id, files }) => ({ id, writtenAt: statSync(files[0]!.path).mtimeMs })),
  );
  expect(clips.map(({ files }) => files[0]!.cached)).toEqual([false, false]);
});
