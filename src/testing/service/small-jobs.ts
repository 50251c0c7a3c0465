import { writeFile } from 'node:fs/promises';
import { expect } from 'vitest';
import type { JobView } from '../../service/jobs/describe-job.ts';
import { countFrom, readFrameNumbers } from '../numbered-recording.ts';
import type { ApiClient } from './api-client.ts';

export const SMALL = { aspect: ['240x136'], quality: 'draft', cover: false };
export const SUBTITLES =
  '1\n00:00:00,000 --> 00:00:02,000\nOne two three.\n\n2\n00:00:02,000 --> 00:00:04,000\nFour five six.\n';

/** A request to render these stretches of a source, in seconds, as the clips c0, c1 and so on. */
export const renderRequest = (source: string, ...stretches: [number, number][]) => ({
  plan: {
    version: 1,
    clips: stretches.map(([start, end], index) => ({
      id: `c${index}`,
      source,
      segments: [{ startMs: start * 1000, endMs: end * 1000 }],
    })),
  },
  options: SMALL,
});

/** Checks that a job on a numbered recording is done, and that each clip's one video has exactly its frames. */
export async function expectWhole(api: ApiClient, job: JobView, scratchFile: string) {
  expect(job).toMatchObject({ status: 'done', progress: 1 });
  expect(job.clips.length).toBeGreaterThan(0);
  for (const { files, segments } of job.clips) {
    expect(files).toHaveLength(1);
    const data = await api.download(files[0]!.url);
    expect(data.length).toBe(files[0]!.bytes);
    await writeFile(scratchFile, data);
    const [first, end] = [segments[0]!.startMs, segments[0]!.endMs].map((ms) => Math.round(ms * 0.03));
    expect(await readFrameNumbers(scratchFile)).toEqual(countFrom(first!, end! - first!));
  }
}
