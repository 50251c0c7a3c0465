import path from 'node:path';
import { checkInputFile } from '../files/check-input-file.ts';
import type { JobOptions } from '../job.ts';
import { chooseAudioTrack } from '../media/decode/decode-audio.ts';
import { downloadMedia, isLink } from '../media/download/download-media.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { isAudiogram } from './as-audiogram.ts';
import type { PlanOptions } from './plan-options.ts';

/** Probes the recording, after downloading it into `out` if it is a link. An audiogram's has no `video`. */
export async function openRecording(options: PlanOptions & JobOptions & { out: string }): Promise<MediaInfo> {
  const { signal, onProgress } = options;
  const dir = path.join(options.out, 'downloads');
  const file = isLink(options.media)
    ? await downloadMedia(options.media, { dir, signal, onProgress })
    : options.media;
  const media = await probeMedia(file, options);
  chooseAudioTrack(media, options.audioTrack);
  if (options.coverArt) await checkInputFile(options.coverArt, 'cover art');
  return isAudiogram(media, options) ? { ...media, video: null } : media;
}
