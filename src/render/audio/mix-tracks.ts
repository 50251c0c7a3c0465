import { tracksOf } from '../../clip/tracks/tracks-of.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import type { TimeRange } from '../../text/word.ts';
import { microphonesOf, type Microphone } from '../../tracks/microphones/microphone.ts';
import { mixMicrophones } from '../../tracks/microphones/mix-microphones.ts';
import type { CheckedClip } from '../checked-clip.ts';
import { CHANNELS, SAMPLE_RATE } from './sound-file.ts';
import { withContext } from '../../tracks/microphones/with-context.ts';

export const clipMicrophones = ({ clip, media }: CheckedClip): Microphone[] =>
  microphonesOf(tracksOf(clip), ({ source }) => media[source]!, clip.audioTrack);

/** The recording, with the mix of the clip's tracks as its sound for a range of source time. */
export async function mixTracks(
  checked: CheckedClip,
  range: TimeRange,
  signal?: AbortSignal,
): Promise<MediaInfo> {
  const own = checked.media[checked.clip.source]!;
  if (!checked.clip.tracks?.length) return own;
  const format = { sampleRate: SAMPLE_RATE, channels: CHANNELS, signal } as const;
  return { ...own, mix: await mixMicrophones(clipMicrophones(checked), withContext(range), format) };
}
