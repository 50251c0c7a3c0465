// Gives damaged files to the readers: npm run fuzz -- [--seed N] [--runs N] [--cap SECONDS] [SAMPLE...]
// Each must give a result or an InputError that names the file. The inputs that do not are kept.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { createContext, Script } from 'node:vm';
import { InputError } from '../../src/errors.ts';
import { mutate, pick, seededRandom } from './mutate.ts';
import { READERS } from './readers.ts';

const NAME = 'damaged';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    runs: { type: 'string', default: '20000' },
    cap: { type: 'string', default: '10' },
    // A flooded input costs as much as a hundred others.
    'flood-every': { type: 'string', default: '100' },
  },
});
READERS.transcript.samples.push(...positionals.map((file) => readFileSync(file)));
const readers = Object.values(READERS).flatMap((reader) =>
  Array.from({ length: reader.weight }, () => reader),
);

// Only a script's time-out can stop a loop or a regular expression that never yields.
const sandbox = createContext({});
const script = new Script('work()');
function withinCap(work: () => void): void {
  sandbox.work = work;
  script.runInContext(sandbox, { timeout: Number(values.cap) * 1000 });
}

const random = seededRandom(Number(values.seed));
const counts = { read: 0, refused: 0, faults: 0 };
let kept: string | undefined;
for (let run = 1; run <= Number(values.runs); run++) {
  const { samples, read } = pick(readers, random);
  const bytes = mutate(samples, random, { floods: run % Number(values['flood-every']) === 0 });
  // Each input has its own random generator, so that one input's outcome does not change the next.
  const choices = seededRandom(random(2 ** 30));
  try {
    withinCap(() => read(bytes, NAME, choices));
    counts.read++;
  } catch (error) {
    if (error instanceof InputError && error.message.startsWith(NAME)) {
      counts.refused++;
      continue;
    }
    counts.faults++;
    const file = path.join((kept ??= mkdtempSync(path.join(tmpdir(), 'reelwright-fuzz-'))), String(run));
    writeFileSync(file, bytes);
    console.error(`${file}: ${(error as Error).stack?.split('\n', 3).join('\n')}`);
  }
}
console.log(JSON.stringify(counts));
process.exitCode = counts.faults > 0 ? 1 : 0;
