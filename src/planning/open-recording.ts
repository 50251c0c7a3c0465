import path from 'node:path';
import { InputError } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import { chooseAudioTrack } from '../media/decode-audio.ts';
import { downloadMedia, isLink } from '../media/download-media.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { probeMedia } from '../media/probe-media.ts';
import type { PlanOptions } from './plan-options.ts';

/** Probes the recording, after downloading it into `out` if it is a link. */
export async function openRecording(options: PlanOptions & JobOptions & { out: string }): Promise<MediaInfo> {
  const { signal, onProgress } = options;
  const dir = path.join(options.out, 'downloads');
  const file = isLink(options.media)
    ? await downloadMedia(options.media, { dir, signal, onProgress })
    : options.media;
  const media = await probeMedia(file, options);
  chooseAudioTrack(media, options.audioTrack);
  if (!media.video) throw new InputError(`${options.media} has sound but no picture.\nGive a video.`);
  return media;
}
