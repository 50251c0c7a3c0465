import { readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { planClips } from '../../src/planning/plan-clips.ts';
import { detectSpeech, NO_MODEL } from '../../src/speech/sound/detect-speech.ts';
import { totalLength, within } from '../../src/speech/sound/ranges.ts';
import { readSound, SAMPLE_RATE, SAMPLES_PER_MS } from '../../src/speech/sound/read-sound.ts';
import { encodeWav } from '../../src/speech/voices/encode-wav.ts';
import type { TimeRange } from '../../src/text/word.ts';
import { percent, type Bench, type Row } from './bench.ts';

const TAKE_MS = 2400;
const PAUSE_MS = 900;

/** One utterance of each reader is broken off, wherever that falls, and then said whole. */
export async function evaluateTakes(
  { folder, work }: Bench,
  model: string,
  utterance = '0004',
): Promise<Row[]> {
  const readers = path.join(folder, '../voices/readers');
  const parts: Float32Array[] = [];
  let nowMs = 0;
  const add = (samples: Float32Array): TimeRange => {
    parts.push(samples, new Float32Array(PAUSE_MS * SAMPLES_PER_MS));
    const range = { startMs: nowMs, endMs: nowMs + samples.length / SAMPLES_PER_MS };
    nowMs = range.endMs + PAUSE_MS;
    return range;
  };
  const takes = [];
  for (const name of (await readdir(readers)).filter((each) => each.includes(`-${utterance}.`))) {
    const media = await probeMedia(path.join(readers, name));
    const samples = await readSound(media, [{ startMs: 0, endMs: media.durationMs }], {});
    takes.push({ name, first: add(samples.subarray(0, TAKE_MS * SAMPLES_PER_MS)), second: add(samples) });
  }
  const media = path.join(work, 'takes.wav');
  await writeFile(media, encodeWav(parts, SAMPLE_RATE));

  const { plan } = await planClips({
    media,
    model,
    mode: 'cleanup',
    language: 'en',
    out: path.join(work, 'takes'),
  });
  const { segments, captions = [] } = plan.clips[0]!;
  const [speech = []] = await detectSpeech(
    await probeMedia(media),
    [{ startMs: 0, endMs: nowMs }],
    {},
    NO_MODEL,
  );
  const plays = (take: TimeRange): string => {
    const runs = within(speech, take);
    return percent(totalLength(runs.flatMap((run) => within(segments, run))) / totalLength(runs));
  };
  return takes.map(({ name, first, second }) => ({
    name,
    'first plays': plays(first),
    'second plays': plays(second),
    captions: captions
      .filter(({ endMs }) => endMs > first.startMs && endMs < second.endMs + PAUSE_MS / 2)
      .map(({ text }) => text)
      .join(''),
  }));
}
