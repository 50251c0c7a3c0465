import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { fileArg } from '../../src/media/ffmpeg.ts';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { made, MINUTE_MS, type Material } from './material.ts';

const TALKS = [
  'media/lecture.webm',
  'voices/fillers.flac',
  'media/spacewalk.flac',
  'voices/phone-call.flac',
  'media/sonnet.mp3',
];
/** Each round of the speech has its own pace, so that no two windows hold the same sound. */
const PACES = [1, 1.06, 0.95, 1.03, 0.98, 1.09, 0.92];

/**
 * A recording of this length: the looped picture of `minute` over all the test data's clear speech, which is about
 * eleven minutes of ten talks. A longer one has them again, in another order and at another pace.
 */
export async function longRecording(minute: Material, data: string, minutes: number): Promise<string> {
  const folder = path.join(data, 'voices/readers');
  const readers = new Map<string, string[]>();
  for (const name of (await readdir(folder)).sort()) {
    const reader = name.split('-')[0]!;
    readers.set(reader, [...(readers.get(reader) ?? []), path.join(folder, name)]);
  }
  const talks = TALKS.flatMap((name, at) => [[path.join(data, name)], [...readers.values()][at] ?? []]);

  const rounds: string[] = [];
  for (let ms = 0; ms < minutes * MINUTE_MS; ms += (await probeMedia(rounds.at(-1)!)).durationMs) {
    const round = rounds.length;
    const first = (3 * round) % talks.length;
    const files = [...talks.slice(first), ...talks.slice(0, first)].flat();
    const pace = `atempo=${PACES[round % PACES.length]}`;
    rounds.push(await made(`speech-${round}.flac`, joinSound(files, pace)));
  }
  return made(`speech-${minutes}-minutes.mp4`, [
    ...joinSound(rounds, 'anull', ['-stream_loop', '-1', '-i', fileArg(minute.file)]),
    ...['-map', `${rounds.length}:v`, '-c:v', 'copy', '-c:a', 'aac', '-t', String(minutes * 60)],
  ]);
}

function joinSound(files: string[], filter: string, otherInputs: string[] = []): string[] {
  const alike = files.map((_, at) => `[${at}:a]aformat=sample_rates=48000:channel_layouts=mono[s${at}];`);
  const joined = `${files.map((_, at) => `[s${at}]`).join('')}concat=n=${files.length}:v=0:a=1,${filter}[sound]`;
  return [
    ...files.flatMap((file) => ['-i', fileArg(file)]),
    ...otherInputs,
    ...['-filter_complex', alike.join('') + joined, '-map', '[sound]'],
  ];
}
