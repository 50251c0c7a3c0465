import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import type { Word } from '../../text/word.ts';
import { msOfSample, type Shot, type Track } from '../shot.ts';
import type { Heard } from './measure-speech.ts';
import { soundingSamples, weighSpeech, type Signs } from './weigh-speech.ts';

export type HeardTrack = Track & Signs;

/** A shot with what its sound and words say about each sample. */
export type HeardShot = Omit<Shot, 'tracks'> & {
  tracks: HeardTrack[];
  sounding: boolean[];
  /** The transcript's speaker label. */
  labels: (string | undefined)[];
};

/** A label lasts over the gap between two words. */
const WORD_GAP_MS = 250;

/** `words` are sorted by their starts. */
export function hearShot(shot: Shot, heard: Heard, words: Word[]): HeardShot {
  const sounding = soundingSamples(shot, heard);
  const labels = sounding.map((_, sample) => {
    const ms = msOfSample(shot, sample);
    const word = words[lastAtOrBefore(words, ms, ({ startMs }) => startMs)];
    return word && ms < word.endMs + WORD_GAP_MS ? word.speaker : undefined;
  });
  const tracks = shot.tracks.map((track) => ({ ...track, ...weighSpeech(shot, track, heard, sounding) }));
  return { ...shot, tracks, sounding, labels };
}
