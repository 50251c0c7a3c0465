// Measures how well speakers are told apart by sound, on real recordings and on conversations spliced from readers.
// Usage: npm run eval:voices -- [--only PATTERN] [--tuning]
import { parseArgs } from 'node:util';
import { withWorkFolder } from '../src/files/with-work-folder.ts';
import { probeMedia } from '../src/media/probe/probe-media.ts';
import { diarise } from '../src/speech/diarise/diarise.ts';
import { sum } from '../src/numbers/statistics.ts';
import { cuesFromWords } from '../src/transcript/cues/cues-from-words.ts';
import type { Case } from './eval-voices/case.ts';
import { recordingCase, RECORDINGS } from './eval-voices/recordings.ts';
import { score, type Score } from './eval-voices/score.ts';
import { isSetAside, spliceCase, spliceName, SPLICES } from './eval-voices/splice.ts';

const { values } = parseArgs({
  options: {
    /** A regular expression for the names of the cases to run. */
    only: { type: 'string', default: '' },
    /** Leaves out what is set aside. Use it while changing the method. */
    tuning: { type: 'boolean', default: false },
  },
});
const data = process.env.REELWRIGHT_TEST_DATA;
if (!data) throw new Error('Set REELWRIGHT_TEST_DATA to the folder of test data.');
const isWanted = (name: string, setAside?: boolean): boolean =>
  new RegExp(values.only).test(name) && !(setAside && values.tuning);

type Result = Score & { name: string; kind: string; cpuMs: number; durationMs: number };

async function measure(
  { name, file, words, turns }: Case,
  kind: string,
  setAside?: boolean,
): Promise<Result> {
  const media = await probeMedia(file);
  // The shift of a few microseconds keeps cached labels from being used.
  const fresh = words.map((word) => ({ ...word, endMs: word.endMs + Math.random() / 1000 }));
  const before = process.cpuUsage();
  const transcript = { words: fresh, cues: cuesFromWords(fresh), wordTimed: true, format: 'json' as const };
  const labelled = await diarise(media, transcript, { onWarning: console.warn });
  const { user, system } = process.cpuUsage(before);
  return {
    ...score(labelled.words, turns),
    name,
    kind: `${kind}, ${setAside ? 'set aside' : 'tuning'}`,
    cpuMs: (user + system) / 1000,
    durationMs: media.durationMs,
  };
}

const results: Result[] = [];
for (const recording of RECORDINGS.filter(({ file, setAside }) => isWanted(file, setAside))) {
  const kind = recording.turns ? 'real conversations' : 'one person';
  results.push(await measure(await recordingCase(data, recording), kind, recording.setAside));
}
await withWorkFolder(async (work) => {
  for (const splice of SPLICES.filter((one) => isWanted(spliceName(one), isSetAside(one)))) {
    const kind = splice.readers.length > 1 ? `readers, ${splice.pace}` : 'one person';
    results.push(await measure(await spliceCase(data, splice, work), kind, isSetAside(splice)));
  }
});

function row(some: Result[]): Record<string, string> {
  const total = (field: (result: Result) => number): number => sum(some.map(field));
  const overlap = (field: keyof Score['overlap']): number => total((result) => result.overlap[field]);
  return {
    'words right': `${((100 * total(({ right }) => right)) / total(({ words }) => words)).toFixed(1)}%`,
    speakers:
      some.length === 1
        ? `${some[0]!.found} of ${some[0]!.speakers}`
        : `right in ${total(({ found, speakers }) => Number(found === speakers))} of ${some.length}`,
    'overlap found': `${overlap('both')} of ${overlap('true')}`,
    'falsely marked': `${overlap('marked') - overlap('both')} of ${total(({ words }) => words)}`,
    'CPU / length': (total(({ cpuMs }) => cpuMs) / total(({ durationMs }) => durationMs)).toFixed(3),
  };
}
const kinds = [...new Set(results.map(({ kind }) => kind))].sort();
console.table(Object.fromEntries(results.map((result) => [result.name, row([result])])));
console.table(
  Object.fromEntries(kinds.map((kind) => [kind, row(results.filter((one) => one.kind === kind))])),
);
