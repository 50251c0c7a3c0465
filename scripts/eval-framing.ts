import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { loadFaceModels } from '../src/framing/models/load-face-models.ts';
import { sum } from '../src/numbers/statistics.ts';
import { formatPlan } from '../src/plan-file/format-plan.ts';
import { compose } from './eval-framing/compose.ts';
import { COMPOSITES } from './eval-framing/composites.ts';
import { writeContactSheet } from './eval-framing/contact-sheet.ts';
import { evaluate, evaluatePicture, type Evaluation, type Framed } from './eval-framing/evaluate.ts';
import type { PictureCase } from './eval-framing/expectation.ts';
import { footage } from './eval-framing/footage.ts';
import { stagedCase, STAGINGS, type StagingName } from './eval-framing/staged/stagings.ts';
import { demoCases, recordings } from './eval-framing/recordings.ts';
import type { Case } from './eval-framing/truth.ts';

const { values } = parseArgs({
  options: {
    /** A regular expression for the names of the cases to run. */
    only: { type: 'string', default: '' },
    /** The drawn cases are made once for each of these. Tune on some seeds, and measure on others. */
    seeds: { type: 'string', default: '1' },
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
const pictureCases: PictureCase[] = [];
for (const name of Object.keys(STAGINGS) as StagingName[]) {
  for (const seed of values.seeds.split(',').map(Number)) {
    if (isWanted({ name: `${name} #${seed}` })) pictureCases.push(await stagedCase(name, seed, out));
  }
}
if (process.env.REELWRIGHT_TEST_DATA) {
  const mediaDir = path.resolve(process.env.REELWRIGHT_TEST_DATA, 'media');
  pictureCases.push(...footage(path.resolve(process.env.REELWRIGHT_TEST_DATA)).filter(isWanted));
  cases.push(...recordings(mediaDir).filter(isWanted));
  for (const composite of COMPOSITES.filter(isWanted)) cases.push(await compose(composite, mediaDir, out));
} else {
  console.warn(
    'Only the demo and the drawn cases are measured: set REELWRIGHT_TEST_DATA to the folder of test data for the rest.',
  );
}

await loadFaceModels();
/** Frames one case, from a cold cache unless `--cached` is given, and writes its plan and contact sheet. */
async function run<Result extends Framed>(name: string, frame: () => Promise<Result>): Promise<Result> {
  const cache = values.cached ? undefined : await mkdtemp(path.join(tmpdir(), 'reelwright-eval-'));
  if (cache) process.env.REELWRIGHT_CACHE = cache;
  const result = await frame();
  if (cache) await rm(cache, { recursive: true });
  const stem = path.join(out, name.replace(/\W+/g, '-'));
  await writeFile(`${stem}.json`, formatPlan({ version: 1, clips: [result.clip] }));
  if (!values['no-sheets']) await writeContactSheet(result.media, result.clip, `${stem}.png`);
  return result;
}

const results: (Evaluation & Case)[] = [];
for (const truth of cases) results.push({ ...truth, ...(await run(truth.name, () => evaluate(truth, out))) });

const layoutsOf = ({ clip }: Framed): string =>
  clip.audiogram ? 'audiogram' : [...new Set(clip.crop!.map(({ layout = 'solo' }) => layout))].join(' ');
const costOf = ({ cost, media }: Framed): string =>
  values.cached ? '' : `${cost.toFixed(2)} at ${media.video!.height}p`;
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
    layouts: layoutsOf(result),
    'time / duration': costOf(result),
  },
]);
if (results.length > 0) console.table(Object.fromEntries([...rows, ['all', row(results)]]));

const pictureRows: Record<string, object> = {};
for (const truth of pictureCases) {
  const result = await run(truth.name, () => evaluatePicture(truth, out));
  pictureRows[truth.name] = {
    right: `${(100 * result.right).toFixed(0)}%`,
    'text, px': result.textSize?.toFixed(0) ?? '',
    faults: result.faults.join(', '),
    layouts: layoutsOf(result),
    'time / duration': costOf(result),
  };
}
if (pictureCases.length > 0) console.table(pictureRows);
console.log(`Plans and contact sheets are in ${out}.`);
