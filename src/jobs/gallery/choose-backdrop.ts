import path from 'node:path';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { InputError } from '../../errors.ts';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import type { JobOptions } from '../../job.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { frameClips } from '../../planning/frame-clips.ts';
import { renderPlan } from '../../render/render-plan.ts';
import type { GalleryOptions } from './gallery-options.ts';

export type Backdrop = {
  /** A moment of the recording, framed, with nothing on it. */
  clip: ClipProps;
  /** Its first frame, as a PNG. */
  picture: Buffer;
};

/** The guest, in mid-sentence. */
const DEMO = { media: path.join(PACKAGE_ROOT, 'public/demo/demo.mp4'), atMs: 56_300, crop: 0.72 };
/** Long enough to see who is speaking. */
const WATCHED_MS = 1500;

export async function chooseBackdrop(
  given: Omit<GalleryOptions, 'aspect'> & JobOptions & { aspect: Aspect; workDir: string },
): Promise<Backdrop> {
  const { aspect, workDir, signal } = given;
  const usual = given.media === undefined ? DEMO : undefined;
  const media = await probeMedia(given.media ?? DEMO.media, { signal });
  if (!media.video) throw new InputError(`${given.media} has sound but no picture.\nGive a video.`);
  const startMs = given.atMs ?? usual?.atMs ?? Math.round(media.durationMs / 3);
  if (startMs >= media.durationMs) {
    throw new InputError(
      `options.atMs is ${startMs / 1000} s, but ${path.basename(media.file)} is ${media.durationMs / 1000} s long.\nGive an earlier time.`,
      { field: 'options.atMs' },
    );
  }

  const lasting = (ms: number): ClipProps['segments'] => [
    { startMs, endMs: Math.min(media.durationMs, startMs + ms) },
  ];
  const { clips } = await frameClips({
    media,
    clips: [{ id: 'shot', source: path.resolve(media.file), segments: lasting(WATCHED_MS) }],
    crop: given.crop ?? usual?.crop,
    outDir: workDir,
    signal,
    onProgress: given.onProgress,
    onWarning: given.onWarning,
  });
  const clip = { ...clips[0]!, segments: lasting(1), speakers: undefined };
  const { failures, clips: rendered } = await renderPlan(
    { version: 1, clips: [clip] },
    { out: workDir, aspect: [aspect], quality: 'high', contactSheet: false, signal },
  );
  if (failures[0]) throw new Error(failures[0].message);
  const still = [
    '-i',
    fileArg(rendered[0]!.files[0]!.path),
    '-frames:v',
    '1',
    '-c:v',
    'png',
    '-f',
    'image2pipe',
  ];
  return { clip, picture: (await ffmpeg([...still, 'pipe:1'], { signal })).stdout };
}
