import type { Track } from './schema.ts';

/** In dBFS. It leaves room for the peaks of several voices, and mastering moves the whole mix anyway. */
const SPEECH_LEVEL_DB = -26;

/** How much a track is raised in the mix. */
export const trackGainDb = ({ gainDb = 0, levelDb = SPEECH_LEVEL_DB }: Track): number =>
  gainDb + SPEECH_LEVEL_DB - levelDb;
