import path from 'node:path';
import { PACKAGE_ROOT } from '../../src/files/package-root.ts';
import { metric, type Deployment } from './deploy.ts';

const DEMO = path.join(PACKAGE_ROOT, 'public/demo/demo');

/** One job as users post them: a clip chosen from 1080p, framed on the speaker, and rendered in 9:16. */
export async function realJob({ api, worker }: Deployment): Promise<void> {
  const [source, transcript] = await Promise.all([api.upload(`${DEMO}.mp4`), api.upload(`${DEMO}.json`)]);
  const spent = (): Promise<number[]> =>
    Promise.all(
      ['plan', 'render'].map((step) => metric(worker, `reelwright_pipeline_seconds_total{step="${step}"}`)),
    );
  const before = await spent();
  const job = await api.ended(
    await api.submit({ source, transcript, options: { count: 1, max: 40, aspect: ['9:16'] } }),
  );
  if (job.status !== 'done') throw new Error(job.error?.message);

  const [planning, rendering] = (await spent()).map((seconds, index) => seconds - before[index]!) as [
    number,
    number,
  ];
  const seconds = (Date.parse(job.finishedAt!) - Date.parse(job.createdAt)) / 1000;
  const { durationMs, files } = job.clips[0]!;
  console.log(
    `  a real job: a clip of ${(durationMs / 1000).toFixed(1)} s and ${(files[0]!.bytes / 1e6).toFixed(1)} MB, in ${seconds.toFixed(1)} s`,
  );
  console.log(
    `  planning ${planning.toFixed(1)} s, rendering ${rendering.toFixed(1)} s, all else +${(100 * (seconds / (planning + rendering) - 1)).toFixed(1)}%`,
  );
}
