import path from 'node:path';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import { clamp } from '../../clip/geometry/rect.ts';
import { clipSchema, type ClipProps } from '../../clip/schema/plan-schema.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { JobOptions } from '../../job.ts';
import { chooseAudioTrack } from '../../media/decode/decode-audio.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { measureLoudness } from '../../media/decode/measure-loudness.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import type { Renderer } from '../../render/create-renderer.ts';
import type { RenderedFile } from '../../render/render-result.ts';
import type { CaptionSettings } from '../../options/caption-options.ts';

type Options = CaptionSettings['output'] &
  CaptionSettings['render'] &
  JobOptions & { aspect: Aspect; workDir: string; render: Renderer['render']; strict?: boolean };

/** Renders a clip of a whole recording to `out`, and returns the engine that drew it. */
export async function burnCaptions(
  clip: ClipProps,
  media: MediaInfo,
  options: Options,
): Promise<RenderedFile['engine']> {
  const { out, aspect, workDir, render, engine, quality, encoder, signal, onProgress, onWarning } = options;
  const loudness = options.loudness ?? (await ownLoudness(media, clip, options));
  const { clips, failures } = await render(
    { version: 1, clips: [{ ...clip, loudness }] },
    {
      out: workDir,
      aspect: [aspect],
      contactSheet: false,
      cover: false,
      strict: options.strict,
      engine,
      quality,
      encoder,
      signal,
      onProgress,
      onWarning,
    },
  );
  if (failures[0]) throw new Error(failures[0].message);
  const rendered = clips[0]!.files[0]!;
  const index = path.extname(out).toLowerCase() === '.mkv' ? [] : ['-movflags', '+faststart'];
  await writeWhole(out, (temporary) =>
    ffmpeg(['-i', fileArg(rendered.path), '-c', 'copy', ...index, fileArg(temporary)], { signal }),
  );
  return rendered.engine;
}

/** A finished video has been mixed already, so it keeps its level. */
async function ownLoudness(
  media: MediaInfo,
  { audioTrack }: ClipProps,
  { signal }: JobOptions,
): Promise<number | undefined> {
  const track = chooseAudioTrack(media, audioTrack);
  if (!track || !media.video) return undefined;
  const input = ['-i', fileArg(media.file), '-map', `0:${track.streamIndex}`];
  const { integrated } = await measureLoudness(input, { signal });
  const { minValue, maxValue } = clipSchema.shape.loudness.unwrap();
  return Number.isFinite(integrated) ? clamp(integrated, minValue!, maxValue!) : undefined;
}
