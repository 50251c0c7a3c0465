import type { Sound } from '../schema/edit-schema.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { framesOf, type FrameRange, type Timeline } from '../time/timeline.ts';

/** A sound with its defaults filled in. Unless it loops, it ends at `to` or with its file, whichever is first. */
export type PlacedSound = FrameRange &
  Required<Omit<Sound, 'atMs' | 'clipAtMs' | 'durationMs' | 'text' | 'gainDb'>> & {
    /** Its loudness beside the speech's. */
    levelDb: number;
  };

const ROLES = {
  // 20 dB under the words is the usual advice for keeping them clear to every listener.
  music: { levelDb: -9, duckDb: 11, loop: true, fadeInMs: 400, fadeOutMs: 1500 },
  voice: { levelDb: 0, duckDb: 18, loop: false, fadeInMs: 0, fadeOutMs: 0 },
  effect: { levelDb: -4, duckDb: 0, loop: false, fadeInMs: 0, fadeOutMs: 0 },
};

/** With no role, a sound that has a time is an effect, and one that has none is music. */
export function placeSounds({ sounds = [] }: ClipProps, timeline: Timeline): PlacedSound[] {
  return sounds.flatMap((sound) => {
    const frames = framesOf(sound, timeline, Infinity);
    if (!frames) return [];
    const { role = (sound.atMs ?? sound.clipAtMs) === undefined ? 'music' : 'effect' } = sound;
    const usual = ROLES[role];
    return {
      ...frames,
      source: sound.source,
      role,
      startMs: sound.startMs ?? 0,
      levelDb: usual.levelDb + (sound.gainDb ?? 0),
      duckDb: sound.duckDb ?? usual.duckDb,
      loop: sound.loop ?? usual.loop,
      fadeInMs: sound.fadeInMs ?? usual.fadeInMs,
      fadeOutMs: sound.fadeOutMs ?? usual.fadeOutMs,
      captions: sound.captions ?? [],
    };
  });
}

export const decibelsToGain = (decibels: number): number => 10 ** (decibels / 20);
