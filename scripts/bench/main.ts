// npm run bench [-- SUITE…]: the suites are listed below, and "all" runs every one. Keep the machine idle.
import { availableParallelism, cpus } from 'node:os';
import { ASPECTS } from '../../src/clip/geometry/aspect.ts';
import { TEMPLATES } from '../../templates/index.ts';
import { alternate, type Repeated } from './alternate.ts';
import { renderAgain } from './render-again.ts';
import { floor, reelwright, standardClip } from './contenders.ts';
import { editedClip } from './edited-clip.ts';
import { MINUTE_MS, oneMinute, repeated } from './material.ts';
import type { Measurement } from './measure.ts';
import { clipAfresh, planAfresh } from './whole-jobs.ts';

const ROUNDS = 3;
const REMOTION_SECONDS = 10;
const TEMPLATE_SECONDS = Number(process.env.BENCH_TEMPLATE_SECONDS ?? 60);

const minute = await oneMinute();
const clip = standardClip(minute, 60);

function report(name: string, { seconds, megabytes }: Measurement, comparison: string = ''): void {
  const memory = megabytes === null ? '' : `${megabytes.toFixed(0)} MB`;
  console.log(
    `${name.padEnd(40)} ${`${seconds.toFixed(1)} s`.padStart(9)} ${memory.padStart(8)}  ${comparison}`,
  );
}
const times = (measured: Measurement, base: number, name: string = 'the floor'): string =>
  `${(measured.seconds / base).toFixed(2)}× ${name}`;

const minuteFloor = (): Promise<Measurement> => floor(minute, 60, '9:16');

/** Reports a job against a floor that runs around it. `scale` is how many such floors the job amounts to. */
async function overFloor(
  name: string,
  run: () => Promise<Measurement>,
  { against = minuteFloor, scale = 1, rounds = 1 } = {},
): Promise<{ seconds: number; floorSeconds: number }> {
  const { job, baseline } = await alternate(run, against, rounds);
  const each = ({ runs }: Repeated): string => runs.map((seconds) => seconds.toFixed(1)).join(', ');
  report(name, job, `${times(job, scale * baseline.seconds)}${rounds > 1 ? ` (${each(job)})` : ''}`);
  report('  its floor', baseline, `(${each(baseline)})`);
  return { seconds: job.seconds, floorSeconds: baseline.seconds };
}

/** Several suites compare with this, so it is measured once. */
let standard: ReturnType<typeof overFloor> | undefined;
const measureStandard = (): NonNullable<typeof standard> =>
  (standard ??= overFloor('fast, 9:16', () => reelwright([clip], ['9:16']), { rounds: ROUNDS }));
const fastSeconds = async (): Promise<number> => (await measureStandard()).seconds;
const floorSeconds = async (): Promise<number> => (await measureStandard()).floorSeconds;

async function threeFloors(): Promise<Measurement> {
  let seconds = 0;
  for (const aspect of ASPECTS) seconds += (await floor(minute, 60, aspect)).seconds;
  return { seconds, cpuSeconds: null, megabytes: null };
}

const SUITES: Record<string, () => Promise<unknown>> = {
  fast: fastSeconds,
  async libass() {
    const libass = await floor(minute, 60, '9:16', { libass: true });
    report('ffmpeg with libass captions', libass, times(libass, await floorSeconds()));
  },
  async remotion() {
    const slow = await reelwright([standardClip(minute, REMOTION_SECONDS)], ['9:16'], 'remotion');
    report(
      `remotion, 9:16, ${REMOTION_SECONDS} s`,
      slow,
      times(slow, ((await fastSeconds()) * REMOTION_SECONDS) / 60, 'fast, for each second of video'),
    );
  },
  aspects: () =>
    overFloor('fast, three aspects', () => reelwright([clip], [...ASPECTS]), {
      against: threeFloors,
      rounds: 2,
    }),
  async edit() {
    const { edited, seconds, summary } = await editedClip(minute);
    const measured = await reelwright([edited], ['9:16']);
    report(
      'fast, edited',
      measured,
      `${times(measured, ((await floorSeconds()) * seconds) / 60)}: ${summary}`,
    );
  },
  async again() {
    const { first, edits } = await renderAgain(clip, '9:16');
    report('fast, before an edit', first);
    for (const [name, again] of edits) {
      const cpu = again.cpuSeconds && first.cpuSeconds && again.cpuSeconds / first.cpuSeconds;
      const byCpu = cpu ? `, ${cpu.toFixed(2)}× by CPU time` : '';
      report(`again, ${name}`, again, times(again, first.seconds, 'the first render') + byCpu);
    }
  },
  plan: () => planAfresh(minute, report),
  clips: () => clipAfresh(minute, report),
  async late() {
    const long = await repeated(minute, 180);
    const early = await reelwright([standardClip(long, 60)], ['9:16']);
    const late = await reelwright([standardClip(long, 60, 178 * MINUTE_MS)], ['9:16']);
    report(
      'fast, from the end of three hours',
      late,
      times(late, early.seconds, `a clip from its start (${early.seconds.toFixed(1)} s)`),
    );
  },
  async long() {
    const long = await reelwright([standardClip(await repeated(minute, 10), 600)], ['9:16']);
    report('fast, a 10-minute clip', long, times(long, 10 * (await fastSeconds()), 'ten 60 s clips'));
  },
  batch() {
    const clips = Array.from({ length: 50 }, (_, index) => standardClip(minute, 4, index * 1000));
    return overFloor('fast, 50 clips of 4 s', () => reelwright(clips, ['9:16']), { scale: 200 / 60 });
  },
  async templates() {
    const base =
      TEMPLATE_SECONDS === 60
        ? await floorSeconds()
        : (await floor(minute, TEMPLATE_SECONDS, '9:16')).seconds;
    for (const { name } of TEMPLATES) {
      const measured = await reelwright(
        [{ ...standardClip(minute, TEMPLATE_SECONDS), template: name }],
        ['9:16'],
      );
      report(`template ${name}, ${TEMPLATE_SECONDS} s`, measured, times(measured, base));
    }
  },
};

const asked = process.argv.slice(2);
const suites = asked.includes('all')
  ? Object.keys(SUITES)
  : asked.length > 0
    ? asked
    : ['fast', 'libass', 'again', 'remotion'];
const unknown = suites.find((name) => !SUITES[name]);
if (unknown)
  throw new Error(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}, all.`);

console.log(`60 s of 1080p30 (${minute.name}), on ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
// Builds the bundle, which happens once for each installed version. Only "again" reuses sprites or parts.
await reelwright([standardClip(minute, 2)], ['9:16']);
for (const name of suites) await SUITES[name]!();
