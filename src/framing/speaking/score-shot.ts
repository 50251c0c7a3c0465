import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import type { Word } from '../../text/word.ts';
import { msOfSample, type Shot, type FaceTrack } from '../shot.ts';
import type { SpeechLevels } from './measure-speech.ts';
import { soundingSamples, scoreSpeaking, type SpeakingScores } from './score-speaking.ts';

export type ScoredTrack = FaceTrack & SpeakingScores;

/** A shot with speaking scores for each face, and with audio activity and a speaker label for each sample. */
export type ScoredShot = Omit<Shot, 'tracks'> & {
  tracks: ScoredTrack[];
  sounding: boolean[];
  /** The transcript's speaker label. */
  labels: (string | undefined)[];
  /** Whether the sound has two voices at once. */
  overlapping: boolean[];
};

/** A word's speaker label is held this long after it ends, to cover the gap before the next word. */
const WORD_GAP_MS = 250;

/** `words` are sorted by their starts. */
export function scoreShot(shot: Shot, levels: SpeechLevels, words: Word[]): ScoredShot {
  const sounding = soundingSamples(shot, levels);
  const heard = sounding.map((_, sample) => {
    const ms = msOfSample(shot, sample);
    const word = words[lastAtOrBefore(words, ms, ({ startMs }) => startMs)];
    return word && ms < word.endMs + WORD_GAP_MS ? word : undefined;
  });
  const labels = heard.map((word) => word?.speaker);
  const overlapping = heard.map((word) => word?.overlap === true);
  const tracks = shot.tracks.map((track) => ({ ...track, ...scoreSpeaking(shot, track, levels, sounding) }));
  return { ...shot, tracks, sounding, labels, overlapping };
}
