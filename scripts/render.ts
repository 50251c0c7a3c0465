// The shortest use of the library: npx tsx scripts/render.ts RECORDING [TRANSCRIPT]
import { makeClips } from '../src/index.ts';

const [media = 'public/demo/demo.mp4', transcript] = process.argv.slice(2);
const { clips, failures } = await makeClips({
  media,
  transcript,
  count: 2,
  out: 'out',
  onWarning: console.warn,
});

for (const { path } of clips.flatMap((clip) => clip.files)) console.log(path);
for (const { id, message } of failures) console.error(`${id}: ${message}`);
process.exitCode = failures.length > 0 ? 1 : 0;
