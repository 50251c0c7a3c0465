import { existsSync } from 'node:fs';
import { MAX_TIME_MS } from '../clip/schema/fields.ts';
import type { Track } from '../clip/tracks/schema.ts';
import { InputError } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import { readLevels, type Levels } from '../media/decode/read-levels.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { parseTrack } from '../options/parse-track.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { SAMPLE_RATE } from '../speech/sound/read-sound.ts';
import { describeTracks } from '../tracks/describe-tracks.ts';
import type { Talk } from '../tracks/microphones/label-by-microphone.ts';
import { microphonesOf } from '../tracks/microphones/microphone.ts';
import { mixMicrophones } from '../tracks/microphones/mix-microphones.ts';
import { syncTracks } from '../tracks/sync/sync-tracks.ts';

export type TrackFile = { name: string; media: MediaInfo; offsetMs?: number; audioTrack?: number };

export type Tracks = {
  /** As the plan lists them, the recording itself first. */
  list: Track[];
  /** Empty unless there are at least two people's microphones. */
  talk: Talk;
  /** The whole recording's sound, for the stages that listen. Left out if no track has any. */
  mix?: MediaInfo;
};

const FIELD = { field: 'options.track' };

/** Opens the files that `options.track` names, and refuses one that cannot be a part of this recording. */
export async function probeTracks(
  own: TrackFile,
  given: string[],
  open: (name: string) => Promise<MediaInfo>,
): Promise<TrackFile[]> {
  const files = [own];
  for (const text of given) {
    const { name, offsetMs } = existsSync(text) ? { name: text } : parseTrack(text);
    const media = await open(name);
    if (files.some((file) => file.media.file === media.file))
      throw new InputError(`${name} is given twice.\nName each other file once with options.track.`, FIELD);
    const isApart =
      offsetMs !== undefined &&
      (offsetMs >= own.media.durationMs || -offsetMs >= Math.min(media.durationMs, MAX_TIME_MS));
    if (isApart) {
      throw new InputError(
        `${name} would start at ${offsetMs / 1000} s, so none of it plays during ${own.name}.\nGive the second of ${own.name} at which it starts, below zero if it was started first.`,
        FIELD,
      );
    }
    files.push({ name, media, offsetMs });
  }
  return files;
}

/** Puts the files in step, finds whose microphone each is, and mixes them. `out` is the plan's folder. */
export async function openTracks(files: TrackFile[], out: string, job: JobOptions): Promise<Tracks> {
  const { signal, onProgress, onWarning } = job;
  const [own] = files as [TrackFile];
  const report = (done: number): void =>
    onProgress?.({ stage: 'prepare', task: 'Syncing the tracks', progress: done / (files.length + 2) });

  const heard: (TrackFile & { levels?: Levels })[] = [];
  for (const file of files) {
    report(heard.length);
    const { media, audioTrack } = file;
    const whole = { startMs: 0, endMs: media.durationMs };
    const levels =
      media.audio.length > 0 ? await readLevels(media, whole, { audioTrack, signal }) : undefined;
    heard.push({ ...file, levels });
  }
  const clocks = await syncTracks(heard, signal);
  for (const [index, { name }] of files.entries()) {
    if (!clocks[index]!.isAssumed) continue;
    onWarning?.(
      `${name} has no sound in common with ${own.name}, so they are taken to start together.\nIf it starts 1.5 s later, give options.track as "${name}@1.5".`,
    );
  }
  report(files.length + 1);

  const { tracks, talk } = describeTracks(
    heard.map(({ media, levels }, index) => ({
      source: planPath(out, media.file),
      media,
      levels,
      clock: clocks[index]!,
    })),
  );
  const microphones = microphonesOf(tracks, (track) => files[tracks.indexOf(track)]!.media, own.audioTrack);
  const whole = { startMs: 0, endMs: own.media.durationMs };
  const format = { sampleRate: SAMPLE_RATE, channels: 1, talk, signal } as const;
  const mix = microphones.length > 0 ? await mixMicrophones(microphones, whole, format) : undefined;
  report(files.length + 2);
  const bySpeaker = microphones.flatMap(({ track: { speaker } }, index) =>
    speaker === undefined ? [] : [[speaker, talk[index]!] as const],
  );
  return { list: tracks, talk: new Map(bySpeaker), mix };
}
