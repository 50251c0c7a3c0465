import path from 'node:path';
import { checkInputFile } from '../files/check-input-file.ts';
import { markRecording, type RecordingMark } from '../files/recording-mark.ts';
import type { JobOptions } from '../job.ts';
import { chooseAudioTrack } from '../media/decode/decode-audio.ts';
import { downloadMedia, isLink } from '../media/download/download-media.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { usualTrack } from '../media/sound/usual-track.ts';
import type { PlanSettings } from '../options/plan-options.ts';
import { isAudiogram } from './as-audiogram.ts';
import { openTracks, probeTracks, type Tracks } from './open-tracks.ts';

/** What every stage after the first knows of its material. */
export type Recording = {
  /** An audiogram's has no `video`. With tracks, its sound is their mix. */
  media: MediaInfo;
  /** The file or link as the user gave it, for messages. */
  name: string;
  audioTrack?: number;
  /** The plan's folder, where whatever is made for the recording goes. */
  out: string;
  /** Tells what is made from it apart from what other recordings have left there. */
  mark: RecordingMark;
  tracks?: Tracks;
  /** False for an audiogram. A recording of sound alone is shown if one of its tracks is a camera. */
  isShown: boolean;
};

/** Probes the recording and its tracks, after downloading into `out` any that is a link. */
export async function openRecording(
  { source, audiogram }: Pick<PlanSettings, 'source' | 'audiogram'>,
  out: string,
  job: JobOptions,
): Promise<Recording> {
  const name = source.media;
  const { signal, onProgress, onWarning } = job;
  const dir = path.join(out, 'downloads');
  const open = async (given: string, audioTrack?: number): Promise<MediaInfo> =>
    probeMedia(isLink(given) ? await downloadMedia(given, { dir, signal, onProgress, onWarning }) : given, {
      ...job,
      audioTrack,
    });
  const own = await open(name, source.audioTrack);
  // The plan names a track that no player would choose, so that editors and other machines take the same one.
  const chosen = chooseAudioTrack(own, source.audioTrack);
  const isUnusual = chosen && chosen !== usualTrack(own.audio);
  const audioTrack = isUnusual ? own.audio.indexOf(chosen) + 1 : source.audioTrack;
  if (audiogram.coverArt) await checkInputFile(audiogram.coverArt, 'cover art');
  const files = await probeTracks({ name, media: own, audioTrack }, source.track ?? [], open);
  const filmed = files.find(({ media }) => media.video)?.media ?? own;
  const isShown = !isAudiogram(filmed, audiogram);

  const tracks = files.length > 1 ? await openTracks(files, out, job) : undefined;
  const mix = tracks?.mix;
  const media = {
    ...own,
    ...(!isShown && { video: null }),
    ...(mix && { mix, audio: own.audio.length > 0 ? own.audio : mix.audio }),
  };
  const mark = await markRecording(own.original ?? own.file, out);
  return { media, name, audioTrack, out, mark, tracks, isShown };
}
