import { existsSync } from 'node:fs';
import { constants, copyFile } from 'node:fs/promises';
import path from 'node:path';
import { aspectLabel } from '../../clip/geometry/aspect.ts';
import { buildTimeline } from '../../clip/time/timeline.ts';
import { toFps } from '../../clip/time/frame-rate.ts';
import { InputError } from '../../errors.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { clipTranscript } from '../../transcript/clip-transcript.ts';
import { formatTranscript } from '../../transcript/format-transcript.ts';
import { readTranscript } from '../../transcript/read-transcript.ts';
import { grabStill } from '../grab-still.ts';
import type { RenderedClip } from './find-rendered.ts';
import { FILES, type SiteClip } from './site-clip.ts';

/** For a clip that was rendered without a cover: the hook has entered by then. */
const COVER_AT_MS = 1000;

const copy = (from: string, to: string): Promise<void> =>
  writeWhole(to, (temporary) => copyFile(from, temporary, constants.COPYFILE_FICLONE));

/** Puts a clip's video, cover and captions in its folder of the site, and describes it for its page. */
export async function copyClip(
  { clip, video, aspect, startMs }: RenderedClip,
  folder: string,
  signal?: AbortSignal,
): Promise<SiteClip> {
  const media = await probeMedia(video, { signal });
  if (!media.video) throw new InputError(`${video} has no picture.\nRender the clip again.`);
  const { width, height, rate, durationMs } = media.video;
  await copy(video, path.join(folder, FILES.video));

  const [cover, siteCover] = [video.replace(/\.mp4$/, '.cover.jpg'), path.join(folder, FILES.cover)];
  if (existsSync(cover)) await copy(cover, siteCover);
  else await writeWhole(siteCover, await grabStill(media, { atMs: COVER_AT_MS, height, signal }));

  // Those written with the video are in step with it, even if the plan has been edited since.
  const subtitles = `${video.slice(0, -`${aspectLabel(aspect)}.mp4`.length)}vtt`;
  const transcript = existsSync(subtitles)
    ? await readTranscript(subtitles)
    : clipTranscript(clip, buildTimeline(clip, toFps(rate)));
  if (transcript)
    await writeWhole(path.join(folder, FILES.captions), formatTranscript(transcript, { format: 'vtt' }));

  const { id, title, hook, description, hashtags = [], language } = clip;
  return {
    ...{ folder: path.basename(folder), description, hashtags, language, width, height, durationMs },
    title: title || hook?.text || id,
    startMs,
    words: transcript?.words ?? [],
  };
}
