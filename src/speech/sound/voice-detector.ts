import { SAMPLES_PER_MS } from './read-sound.ts';
import { FRAME_MS } from './speech-runs.ts';

export const FRAME_SAMPLES = FRAME_MS * SAMPLES_PER_MS;

/** A voice activity detector for one stretch of audio, which is pushed to it a frame at a time. */
export type VoiceDetector = {
  push: (frame: Float32Array) => void | Promise<void>;
  /** The speech probability of each frame so far. */
  probabilities: () => Float32Array;
  close?: () => Promise<void>;
};
