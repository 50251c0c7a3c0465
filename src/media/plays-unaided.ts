import type { MediaInfo } from './media-info.ts';
import { chooseAudioTrack } from './sound/choose-audio-track.ts';

/** Whether a player that takes the first streams as they come gets the picture and sound that a render uses. */
export function playsUnaided(media: MediaInfo, audioTrack?: number): boolean {
  const { video, audio } = media;
  const sound = chooseAudioTrack(media, audioTrack);
  return (
    !(video && (video.changesSize || video.cropped || video.hasRivals)) &&
    (!sound || (sound === audio[0] && !sound.fault))
  );
}
