import { InputError } from '../../errors.ts';
import type { AudioInfo, MediaInfo } from '../media-info.ts';
import { usualTrack } from './usual-track.ts';

/** The track of this number, or else the one with the speech. Null if the recording has none. */
export function chooseAudioTrack(media: MediaInfo, audioTrack?: number): AudioInfo | null {
  if (audioTrack === undefined)
    return media.audio.find((track) => track.isChosen) ?? usualTrack(media.audio) ?? null;
  const track = media.audio[audioTrack - 1];
  if (track) return track;
  const tracks = media.audio.map(({ label, codec }, index) => `${index + 1} (${label ?? codec})`).join(', ');
  throw new InputError(
    `${media.file} has no sound track ${audioTrack}.\n${tracks ? `Choose one of: ${tracks}.` : 'It has no sound at all.'}`,
  );
}
