import path from 'node:path';
import { checkInputFile } from '../files/check-input-file.ts';
import type { JobOptions } from '../job.ts';
import { chooseAudioTrack } from '../media/decode/decode-audio.ts';
import { downloadMedia, isLink } from '../media/download/download-media.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import type { PlanSettings } from '../options/plan-options.ts';
import { isAudiogram } from './as-audiogram.ts';

/** What every stage after the first knows of its material. */
export type Recording = {
  /** An audiogram's has no `video`. */
  media: MediaInfo;
  /** The file or link as the user gave it, for messages. */
  name: string;
  audioTrack?: number;
  /** The plan's folder, where whatever is made for the recording goes. */
  out: string;
};

/** Probes the recording, after downloading it into `out` if it is a link. */
export async function openRecording(
  { source, audiogram }: Pick<PlanSettings, 'source' | 'audiogram'>,
  out: string,
  job: JobOptions,
): Promise<Recording> {
  const { media: name, audioTrack } = source;
  const { signal, onProgress } = job;
  const dir = path.join(out, 'downloads');
  const file = isLink(name) ? await downloadMedia(name, { dir, signal, onProgress }) : name;
  const media = await probeMedia(file, job);
  chooseAudioTrack(media, audioTrack);
  if (audiogram.coverArt) await checkInputFile(audiogram.coverArt, 'cover art');
  return { media: isAudiogram(media, audiogram) ? { ...media, video: null } : media, name, audioTrack, out };
}
