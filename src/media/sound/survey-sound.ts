import { InputError } from '../../errors.ts';
import type { AudioInfo, MediaInfo } from '../media-info.ts';
import { ProcessError } from '../run-process.ts';
import { compareTracks } from './compare-tracks.ts';
import { findChannelFault } from './find-channel-fault.ts';
import { measureBlocks } from './measure-blocks.ts';
import { sampleSound } from './sample-sound.ts';
import { usualTrack } from './usual-track.ts';

/** Listens to a recording's tracks, and adds what it finds to their descriptions. */
export async function surveySound(media: MediaInfo, signal?: AbortSignal): Promise<AudioInfo[]> {
  const { audio } = media;
  if (audio.length <= 1 && (audio[0]?.channels ?? 1) === 1) return audio;
  try {
    const tracks = (await sampleSound(media, signal)).map(measureBlocks);
    const { chosen, unheard } = compareTracks(tracks, audio.indexOf(usualTrack(audio)!));
    return audio.map((track, index) => ({
      ...track,
      isChosen: index === chosen,
      hasOtherSpeech: unheard.includes(index),
      fault: findChannelFault(tracks[index]!),
    }));
  } catch (error) {
    // A track that cannot be decoded, or a cache that cannot be written, is an error only for a job that needs it.
    if (error instanceof ProcessError || error instanceof InputError) return audio;
    throw error;
  }
}
