import { setTimeout as sleep } from 'node:timers/promises';
import { treeKilobytes } from '../bench/measure.ts';
import { metric, type Deployment } from './deploy.ts';

const CLIP_MS = 500;
const POLL_MS = 200;
const MEMORY_SAMPLES = 5;
const RENDER_SECONDS = 'reelwright_pipeline_seconds_total{step="render"}';

/** Each is a little different, so that nothing comes from a cache. */
function smallJob(source: string, index: number): unknown {
  const startMs = 40 * (index % 200);
  const range = { startMs, endMs: startMs + CLIP_MS };
  const clip = { id: 'clip', source, segments: [range], captions: [{ text: ` Job ${index}`, ...range }] };
  return { plan: { version: 1, clips: [clip] }, options: { aspect: ['136x240'] } };
}

/** Posts many small jobs at once, follows them as a client would, and collects every file. */
export async function smallJobs(
  { api, worker }: Deployment,
  recording: string,
  count: number,
): Promise<void> {
  const source = await api.upload(recording);
  await api.ended(await api.submit(smallJob(source, count)));
  const warmUpSeconds = await metric(worker, RENDER_SECONDS);

  const ids: string[] = [];
  for (let index = 0; index < count; index++) ids.push(await api.submit(smallJob(source, index)));
  const statusMs: number[] = [];
  const memory: string[] = [];
  for (const [index, id] of ids.entries()) {
    for (;;) {
      const askedMs = performance.now();
      const { finishedAt } = await api.job(id);
      statusMs.push(performance.now() - askedMs);
      if (finishedAt) break;
      await sleep(POLL_MS);
    }
    if ((index + 1) % Math.ceil(count / MEMORY_SAMPLES) > 0) continue;
    const own = await Promise.all([api, worker].map((each) => metric(each, 'process_resident_memory_bytes')));
    const sizes = [...own, treeKilobytes(worker.pid) * 1024].map((bytes) => Math.round(bytes / 2 ** 20));
    memory.push(`${index + 1}: ${sizes.join(' / ')}`);
  }

  const jobs = await Promise.all(ids.map(api.job));
  let whole = 0;
  for (const { status, clips } of jobs) {
    const file = clips[0]?.files[0];
    if (status === 'done' && file && (await api.download(file.url)).length === file.bytes) whole++;
  }
  const lastMs = Math.max(...jobs.map(({ finishedAt }) => Date.parse(finishedAt!)));
  const seconds = (lastMs - Date.parse(jobs[0]!.createdAt)) / 1000;
  const rendering = (await metric(worker, RENDER_SECONDS)) - warmUpSeconds;
  const percentile = (part: number): string =>
    statusMs.toSorted((a, b) => a - b)[Math.ceil(part * statusMs.length) - 1]!.toFixed(0);

  console.log(`  done and whole: ${whole} of ${count}, in ${seconds.toFixed(1)} s`);
  console.log(`  inside the renderer: ${rendering.toFixed(1)} s`);
  console.log(
    `  all else: ${((1000 * (seconds - rendering)) / count).toFixed(0)} ms a job, +${(100 * (seconds / rendering - 1)).toFixed(1)}%`,
  );
  console.log(
    `  ${statusMs.length} status calls: median ${percentile(0.5)}, 99% ${percentile(0.99)}, slowest ${percentile(1)} ms`,
  );
  console.log(
    `  MB of API / worker / worker with pipeline and browser, after so many jobs: ${memory.join(', ')}`,
  );
  if (whole < count) process.exitCode = 1;
}
