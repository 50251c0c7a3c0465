import { SAMPLES_PER_MS } from './read-sound.ts';
import { FRAME_MS } from './speech-runs.ts';

export const FRAME_SAMPLES = FRAME_MS * SAMPLES_PER_MS;

/** Judges one stretch of sound, given a frame at a time. */
export type Detector = {
  hear: (frame: Float32Array) => void | Promise<void>;
  /** For each frame so far, the chance that it is speech. */
  chances: () => Float32Array;
  close?: () => Promise<void>;
};
