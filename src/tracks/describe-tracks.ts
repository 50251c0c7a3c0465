import path from 'node:path';
import type { Track } from '../clip/tracks/schema.ts';

import type { Levels } from '../media/decode/read-levels.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { speakerLetter } from '../text/speaker-letter.ts';
import type { TimeRange } from '../text/word.ts';
import { findTalk } from './microphones/find-talk.ts';
import { inSourceSteps } from './microphones/in-source-steps.ts';
import { speakingOrder } from './microphones/label-by-microphone.ts';
import { measureMicrophones } from './microphones/measure-microphones.ts';
import type { Synced } from './sync/sync-tracks.ts';

export type SyncedFile = { source: string; media: MediaInfo; clock: Synced; levels?: Levels };

/** `talk` is for each track that is heard, in their order. */
export type DescribedTracks = { tracks: Track[]; talk: TimeRange[][] };

const stemOf = ({ media }: SyncedFile): string => path.parse(media.file).name;

/** The plan's entry for each file, the source first: whether it is a microphone, and whose. */
export function describeTracks(files: SyncedFile[]): DescribedTracks {
  const whole = { startMs: 0, endMs: files[0]!.media.durationMs };
  const ids = new Set<string>();
  const tracks = files.map((file): Track => {
    const names = [stemOf(file), path.basename(file.media.file), `${stemOf(file)}-${ids.size + 1}`];
    const id = names.map((name) => name.slice(-200)).find((name) => !ids.has(name))!;
    ids.add(id);
    const { offsetMs, driftPpm } = file.clock;
    return { id, source: file.source, offsetMs: offsetMs || undefined, driftPpm: driftPpm || undefined };
  });

  const heard = files.flatMap(({ levels, clock, media }, index) =>
    levels
      ? {
          track: tracks[index]!,
          levels: inSourceSteps(levels, clock, whole),
          hasPicture: Boolean(media.video),
        }
      : [],
  );
  const measured = measureMicrophones(heard);
  measured.forEach((each, index) => Object.assign(heard[index]!.track, each.muted ? { muted: true } : each));
  const microphones = heard.filter(({ track }) => !track.muted);
  // Tracks with no sound in common have no bleed, and what was measured as that is their noise.
  if (
    files
      .filter(({ levels }) => levels)
      .slice(1)
      .every(({ clock }) => clock.isAssumed)
  )
    for (const { track } of microphones) delete track.bleedDb;
  const talk = findTalk(
    microphones.map(({ track }) => track),
    microphones.map(({ levels }) => levels),
    0,
  );
  // One microphone may hear any number of people.
  if (microphones.length < 2) return { tracks, talk };

  speakingOrder(talk).forEach((index, place) => (microphones[index]!.track.speaker = speakerLetter(place)));
  measured.forEach((each, index) => {
    if (each.muted && each.sameAs !== undefined)
      heard[index]!.track.speaker = heard[each.sameAs]!.track.speaker;
  });
  // guest.mp4 goes with guest.wav, however much of the room it hears.
  for (const [index, track] of tracks.entries()) {
    const isTwin = (other: Track, at: number): boolean =>
      other.speaker !== undefined && !files[at]!.media.video && stemOf(files[at]!) === stemOf(files[index]!);
    track.speaker ??= tracks.find(isTwin)?.speaker;
  }
  return { tracks, talk };
}
