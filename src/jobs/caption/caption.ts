import path from 'node:path';
import { aspectOfSize, aspectSchema, frameSize } from '../../clip/geometry/aspect.ts';
import { checkPlatformLength } from '../../clip/schema/check-platform.ts';
import { clipFrameRate } from '../../clip/time/frame-rate.ts';
import type { Rect, Size } from '../../clip/geometry/rect.ts';
import { validate } from '../../clip/schema/validate.ts';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import type { JobOptions } from '../../job.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import type { Renderer } from '../../render/create-renderer.ts';
import { loadStyle } from '../../style/load-style.ts';
import { renderPlan } from '../../render/render-plan.ts';
import { applyStyle } from '../../style/apply-style.ts';
import { keepAssStyles } from '../../style/ass/keep-ass-styles.ts';
import type { Transcript } from '../../transcript/transcript.ts';
import { asAudiogram } from '../../planning/as-audiogram.ts';
import { toCaption } from '../../planning/highlight-to-clip.ts';
import { CAPTION_OPTIONS, type CaptionOptions } from '../../options/caption-options.ts';
import { resolveOptions } from '../../options/resolve-options.ts';
import { burnCaptions } from './burn-captions.ts';
import { checkCaptionOutput } from './check-caption-output.ts';
import { openCaptionInputs } from './open-caption-inputs.ts';
import { writeOverlay } from './write-overlay.ts';

export type CaptionResult = {
  /** Absolute. */
  path: string;
  engine: 'fast' | 'remotion';
  frame: Size;
  /** Where the file's picture lies in that frame: all of it, unless it is a tight overlay. */
  area: Rect;
};

/** With no recording, an overlay lasts this much past its last word, for the last page to be read. */
const LAST_PAGE_MS = 1000;
/** Encoders pad sound by less. Sound that outlasts the picture by more is kept, over the last frame. */
const SOUND_PADDING_MS = 200;

/**
 * Captions a whole recording at its own size, or writes the captions alone with alpha.
 *
 * @example
 * await caption({ media: 'talk.mp4', transcript: 'talk.srt', template: 'clean', out: 'captioned.mp4' });
 */
export function caption(options: CaptionOptions & JobOptions): Promise<CaptionResult> {
  return captionWith(renderPlan, options);
}

/** `caption`, for a caller that keeps a renderer. */
export async function captionWith(
  render: Renderer['render'],
  options: CaptionOptions & JobOptions,
): Promise<CaptionResult> {
  const { settings, job } = resolveOptions(CAPTION_OPTIONS, options);
  const { source, output } = settings;
  const { out, platform } = output;
  const { overlay, tight, fps } = settings.overlay;
  await checkCaptionOutput({ ...source, ...settings.overlay, out });
  const chosen = await loadStyle(settings.style);

  return withWorkFolder(async (workDir) => {
    const { media, transcript: read } = await openCaptionInputs(settings, workDir, job);
    const { style, transcript } =
      settings.style.assStyles === 'keep' ? keepAssStyles(read, chosen) : { style: chosen, transcript: read };
    const own = media?.video ? aspectOfSize(media.video) : '16:9';
    const aspect = output.aspect ?? validate(aspectSchema, own, () => `The size of ${source.media}`);
    const endMs = lengthOf(media, transcript);
    checkPlatformLength(platform, endMs / 1000, source.media ?? 'The transcript');
    const whole = {
      id: 'captions',
      source: media?.file ?? '',
      segments: [{ startMs: 0, endMs }],
      captions: transcript.words.map(toCaption),
      language: transcript.language,
      platform,
    };
    const clip = applyStyle(whole, style, '.');
    const frame = frameSize(aspect);
    const result = { path: path.resolve(out), frame, area: { x: 0, y: 0, ...frame } };

    if (overlay || !media) {
      const rate = fps === undefined && media?.video ? media.video.rate : clipFrameRate(fps ?? 30);
      return {
        ...result,
        engine: 'fast',
        area: await writeOverlay(clip, { out, tight, aspect, rate, ...job }),
      };
    }
    const shown = media.video ? clip : asAudiogram(clip, settings.audiogram, '.');
    return {
      ...result,
      engine: await burnCaptions({ ...shown, audioTrack: source.audioTrack }, media, {
        ...output,
        ...settings.render,
        strict: source.strict,
        ...job,
        aspect,
        workDir,
        render,
      }),
    };
  });
}

function lengthOf(media: MediaInfo | null, { words }: Transcript): number {
  if (!media) return words.reduce((last, { endMs }) => Math.max(last, endMs), 0) + LAST_PAGE_MS;
  const pictureMs = media.video?.durationMs ?? 0;
  return pictureMs > 0 && media.durationMs - pictureMs < SOUND_PADDING_MS ? pictureMs : media.durationMs;
}
