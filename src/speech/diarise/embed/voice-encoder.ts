import type { Vector } from '../../../numbers/vectors.ts';
import type { TimeRange } from '../../../text/word.ts';

export const FRAME_MS = 10;
/** Voices are described once for every this many frames of speech. */
export const STEP_FRAMES = 20;
export const STEP_SECONDS = (STEP_FRAMES * FRAME_MS) / 1000;
/** The length that the model was trained on. */
export const WINDOW_FRAMES = 160;
export const WINDOW_STEPS = WINDOW_FRAMES / STEP_FRAMES;

/** 25 ms of sound. */
export type SoundFrame = {
  /** Its centre, in source time. */
  ms: number;
  /** The power in each mel band. They add up to about the mean square of the samples. */
  mels: Float32Array;
  power: number;
  /** False in the short pauses that are kept. */
  isLoud: boolean;
  /** The samples around it, enough for two periods of a deep voice. */
  samples: Float32Array;
};

/** The voice around one step: over a whole window, which is surer, and over half of one, which is sharper in time. */
export type Embedding = { long: Vector; short: Vector };
export type VoiceStep = TimeRange &
  Embedding & {
    /** The times of some of its frames that are not pauses, and their cepstra, end to end. */
    frameTimes: number[];
    cepstra: Float32Array;
  };

export type VoiceEncoder = {
  /** Embeddings of different encoders cannot be compared. */
  name: 'resemblyzer' | 'spectrum';
  /** The `likeness` from which two large groups of steps are one voice. */
  sameVoice: number;
  /**
   * An embedding for each step of these frames, from which the pauses have been cut. With a `stride`, only one step
   * in so many need be measured.
   */
  embed: (frames: SoundFrame[], stride?: number) => Promise<Embedding[]>;
  close?: () => Promise<void>;
};
