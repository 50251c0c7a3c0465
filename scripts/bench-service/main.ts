// npm run bench:service [-- --cluster N --single N]: how many small jobs each deployment gets. Keep the machine idle.
import { availableParallelism, cpus } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { withWorkFolder } from '../../src/files/with-work-folder.ts';
import { makeNumberedRecording } from '../../src/testing/numbered-recording.ts';
import { withDeployment } from './deploy.ts';
import { realJob } from './real-job.ts';
import { smallJobs } from './small-jobs.ts';

const { values } = parseArgs({
  options: { cluster: { type: 'string', default: '200' }, single: { type: 'string', default: '200' } },
});

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}`);
await withWorkFolder(async (work) => {
  const recording = await makeNumberedRecording(path.join(work, 'small.mp4'));
  for (const [name, count] of Object.entries(values)) {
    if (Number(count) === 0) continue;
    const isCluster = name === 'cluster';
    console.log(isCluster ? 'An API and a worker, with Redis and S3:' : 'One serve, on disk:');
    await withDeployment({ folder: path.join(work, name), isCluster }, async (deployment) => {
      await smallJobs(deployment, recording, Number(count));
      if (isCluster) await realJob(deployment);
    });
  }
});
