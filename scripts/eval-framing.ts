import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { loadFaceModels } from '../src/framing/models/load-face-models.ts';
import { sum } from '../src/statistics.ts';
import { formatPlan } from '../src/plan-file/format-plan.ts';
import { compose } from './eval-framing/compose.ts';
import { COMPOSITES } from './eval-framing/composites.ts';
import { writeContactSheet } from './eval-framing/contact-sheet.ts';
import { evaluate, type Evaluation } from './eval-framing/evaluate.ts';
import { demoCases, recordings } from './eval-framing/recordings.ts';
import type { Case } from './eval-framing/truth.ts';

const { values } = parseArgs({
  options: {
    /** A regular expression for the names of the cases to run. */
    only: { type: 'string', default: '' },
    out: { type: 'string', default: 'out/eval-framing' },
    /** Reuses cached analysis, for tuning what is decided from it. The times then mean nothing. */
    cached: { type: 'boolean', default: false },
    'no-sheets': { type: 'boolean', default: false },
  },
});
const isWanted = ({ name }: { name: string }): boolean => new RegExp(values.only).test(name);
const out = path.resolve(values.out);
await mkdir(out, { recursive: true });

const cases: Case[] = demoCases().filter(isWanted);
if (process.env.REELWRIGHT_TEST_DATA) {
  const mediaDir = path.resolve(process.env.REELWRIGHT_TEST_DATA, 'media');
  cases.push(...recordings(mediaDir).filter(isWanted));
  for (const composite of COMPOSITES.filter(isWanted)) cases.push(await compose(composite, mediaDir, out));
} else {
  console.warn(
    'Only the demo is measured: set REELWRIGHT_TEST_DATA to the folder of test data for the rest.',
  );
}

await loadFaceModels();
const results: (Evaluation & Case)[] = [];
for (const truth of cases) {
  const cache = values.cached ? undefined : await mkdtemp(path.join(tmpdir(), 'reelwright-eval-'));
  if (cache) process.env.REELWRIGHT_CACHE = cache;
  const result = await evaluate(truth, out);
  if (cache) await rm(cache, { recursive: true });
  results.push({ ...truth, ...result });
  const stem = path.join(out, truth.name.replace(/\W+/g, '-'));
  await writeFile(`${stem}.json`, formatPlan({ version: 1, clips: [result.clip] }));
  if (!values['no-sheets']) await writeContactSheet(result.media, result.clip, `${stem}.png`);
}

const share = (some: Evaluation[], field: 'shown' | 'aimed' | 'centred'): string =>
  `${((100 * sum(some.map((one) => one[field]))) / sum(some.map((one) => one.speakingFrames))).toFixed(1)}%`;
const worst = (errors: number[], digits: number): string =>
  errors.length > 0 ? Math.max(...errors).toFixed(digits) : '';
const row = (some: typeof results): Record<string, string | number> => ({
  'face shown': share(some, 'shown'),
  'x, y, zoom alone': share(some, 'aimed'),
  'centre crop': share(some, 'centred'),
  'worst switch, s': worst(
    some.flatMap(({ switches }) => switches),
    2,
  ),
  'worst cut, frames': worst(
    some.flatMap(({ cutErrors }) => cutErrors),
    0,
  ),
  'needless moves': sum(some.filter(({ isStill }) => isStill).map(({ moves }) => moves)),
  keyframes: sum(some.map(({ clip }) => clip.crop!.length)),
});
const rows = results.map((result) => [
  result.name,
  {
    ...row([result]),
    layouts: [...new Set(result.clip.crop!.map(({ layout = 'solo' }) => layout))].join(' '),
    'time / duration': values.cached ? '' : `${result.cost.toFixed(2)} at ${result.media.video!.height}p`,
  },
]);
console.table(Object.fromEntries([...rows, ['all', row(results)]]));
console.log(`Plans and contact sheets are in ${out}.`);
