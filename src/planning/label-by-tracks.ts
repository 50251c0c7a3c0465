import {
  labelByMicrophone,
  namesInTranscript,
  type Talk,
} from '../tracks/microphones/label-by-microphone.ts';
import type { Track } from '../clip/tracks/schema.ts';
import type { Transcript } from '../transcript/transcript.ts';
import type { Tracks } from './open-tracks.ts';

/** Gives the words their microphones' speakers. A transcript that names its own is left as it is. */
export function labelByTracks(transcript: Transcript, talk: Talk | undefined): Transcript {
  const isLabelled = transcript.words.some(({ speaker }) => speaker !== undefined);
  return !talk?.size || isLabelled ? transcript : labelByMicrophone(transcript, talk);
}

/** The plan's tracks, with their speakers called as the transcript calls them. */
export function listTracks({ list, talk }: Tracks, transcript: Transcript | undefined): Track[] {
  const names = namesInTranscript(transcript?.words ?? [], talk);
  const taken = new Set(names.values());
  return list.map((track) => {
    const { speaker, id } = track;
    return speaker === undefined
      ? track
      : { ...track, speaker: names.get(speaker) ?? (taken.has(speaker) ? id : speaker) };
  });
}
