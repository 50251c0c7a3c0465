// The suites that start from a recording with no transcript. Settings:
// BENCH_MINUTES       the recording's length, 60 by default
// BENCH_PYTHON        a Python with faster-whisper and safetensors, to run beside `transcribe`
// BENCH_OTHER_BUILD   another built checkout, to run beside `clip`
// BENCH_FLAGS         more flags for every `plan` and `clip`, such as "--max 20"
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { isHeard } from '../../src/clip/words/clip-words.ts';
import { PACKAGE_ROOT } from '../../src/files/package-root.ts';
import { readPlan } from '../../src/plan-file/read-plan.ts';
import { totalLength } from '../../src/speech/sound/ranges.ts';
import { DEFAULT_MODEL, obtainModel, resolveModel } from '../../src/speech/whisper/obtain-model.ts';
import type { Word } from '../../src/text/word.ts';
import { readTranscript } from '../../src/transcript/read-transcript.ts';
import { compareWords } from '../eval-speech/compare-words.ts';
import { longRecording } from './long-recording.ts';
import { made, type Material } from './material.ts';
import { measure, type Measurement } from './measure.ts';
import { runAfresh, type Run } from './run-afresh.ts';
import { fileArg } from '../../src/media/ffmpeg.ts';

type Report = (name: string, measured: Measurement, comparison?: string) => void;

const { BENCH_PYTHON, BENCH_OTHER_BUILD, BENCH_FLAGS = '', REELWRIGHT_TEST_DATA: DATA } = process.env;
const MINUTES = Number(process.env.BENCH_MINUTES ?? 60);
const FLAGS = BENCH_FLAGS.split(' ').filter(Boolean);
const MINUTES_PER_CLIP = 10;
const CLIPS = 5;

/** `plan` over `transcribe` of the whole, and how the clips' words differ from that transcript's. */
export async function planAfresh(minute: Material, report: Report): Promise<void> {
  const ready = await prepare(minute, [PACKAGE_ROOT]);
  if (!ready) return;
  const { media, short } = ready;
  const whole = await runAfresh(
    PACKAGE_ROOT,
    (out) => ['transcribe', media, '--out', path.join(out, 'words.json')],
    async (out) => (await readTranscript(path.join(out, 'words.json'))).words,
  );
  report(`transcribe, ${MINUTES} minutes`, whole);

  const count = Math.max(1, Math.round(MINUTES / MINUTES_PER_CLIP));
  const plan = await runAfresh(
    PACKAGE_ROOT,
    (out) => ['plan', media, '--count', String(count), '--out', out, ...FLAGS],
    clipsIn,
  );
  report(`plan, ${describe(plan.found)}`, plan, ratio(plan, whole, 'transcribe'));
  console.log(`  ${differences(plan.found, whole.found)}`);

  if (!BENCH_PYTHON) return console.log('  Set BENCH_PYTHON to run faster-whisper beside it.');
  const script = path.join(PACKAGE_ROOT, 'scripts/eval-speech/peer.py');
  const { name } = await resolveModel(DEFAULT_MODEL);
  const peer = (file: string): Promise<Measurement> => measure(BENCH_PYTHON, ['-B', script, name, file]);
  await peer(short);
  const theirs = await peer(media);
  report('faster-whisper, with no speakers', theirs, ratio(theirs, whole, 'transcribe'));
}

/** The recording to five 9:16 clips, beside another build. */
export async function clipAfresh(minute: Material, report: Report): Promise<void> {
  const other = BENCH_OTHER_BUILD && path.resolve(BENCH_OTHER_BUILD);
  const ready = await prepare(minute, other ? [other, PACKAGE_ROOT] : [PACKAGE_ROOT]);
  if (!ready) return;
  const first = ({ firstClipSeconds, seconds }: Run): string =>
    `first clip at ${(firstClipSeconds ?? seconds).toFixed(1)} s`;
  const flags = ['--count', String(CLIPS), ...FLAGS];

  const theirs = other ? await clip(other, ready.media, flags) : undefined;
  if (theirs) report(`the other build, ${describe(theirs.found)}`, theirs, first(theirs));
  const ours = await clip(PACKAGE_ROOT, ready.media, flags);
  const beside = theirs ? ratio(ours, theirs, 'the other build') : 'BENCH_OTHER_BUILD names no other build';
  report(`${MINUTES} minutes to ${describe(ours.found)}`, ours, `${first(ours)}; ${beside}`);
}

/** Makes the recording, and has each build fetch its models and make its bundle, which a machine does once. */
async function prepare(
  minute: Material,
  builds: string[],
): Promise<{ media: string; short: string } | undefined> {
  if (!DATA || !existsSync(path.join(DATA, 'voices/readers')))
    return void console.log('Skipped: this suite needs the recordings in REELWRIGHT_TEST_DATA.');
  const short = await made('warm-up.mp4', ['-i', fileArg(minute.file), '-t', '14', '-c', 'copy']);
  for (const size of ['tiny', 'base']) await obtainModel(await resolveModel(size), {});
  for (const root of builds) await clip(root, short, [...FLAGS, '--count', '1', '--min', '2', '--max', '5']);
  return { media: await longRecording(minute, path.resolve(DATA), MINUTES), short };
}

const clipsIn = async (out: string): Promise<ClipProps[]> =>
  (await readPlan(path.join(out, 'plan.json'))).clips;

const clip = (root: string, media: string, flags: string[]): Promise<Run & { found: ClipProps[] }> =>
  runAfresh(root, (out) => ['clip', media, '--aspect', '9:16', '--out', out, ...flags], clipsIn);

const describe = (clips: ClipProps[]): string =>
  `${clips.length} clip${clips.length === 1 ? '' : 's'}, ${Math.round(totalLength(clips.flatMap(({ segments }) => segments)) / 1000)} s`;

function ratio(measured: Measurement, base: Measurement, name: string): string {
  const cpu = measured.cpuSeconds && base.cpuSeconds && measured.cpuSeconds / base.cpuSeconds;
  return `${(measured.seconds / base.seconds).toFixed(2)}× ${name}${cpu ? `, ${cpu.toFixed(2)}× by CPU time` : ''}`;
}

function differences(clips: ClipProps[], whole: Word[]): string {
  const captions = clips.flatMap((each) => each.captions ?? []);
  const reference = clips.flatMap(({ segments }) =>
    whole.filter((word) => segments.some((segment) => isHeard(word, segment))),
  );
  const { wordErrorRate, medianMs, ninetiethMs } = compareWords(captions, reference);
  return (
    `Of the clips' ${captions.length} words, ${(100 * wordErrorRate).toFixed(1)}% differ from the whole transcript's. ` +
    `Their starts differ by ${medianMs} ms at the median, and ${ninetiethMs} ms at the 90th percentile.`
  );
}
