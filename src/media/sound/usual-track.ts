import type { AudioInfo } from '../media-info.ts';

/** The track that a player would choose. */
export const usualTrack = (audio: AudioInfo[]): AudioInfo | undefined =>
  audio.find((track) => track.isDefault) ?? audio[0];
