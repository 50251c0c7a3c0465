import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import { toFps, type FrameRate } from '../../clip/time/frame-rate.ts';
import type { Rect } from '../../clip/geometry/rect.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { buildTimeline } from '../../clip/time/timeline.ts';
import { fieldPath } from '../../clip/schema/validate.ts';
import { cachedFile } from '../../files/cached-file.ts';
import type { JobOptions } from '../../job.ts';
import { createBrowserKeeper } from '../../render/browser/browser-keeper.ts';
import { checkClip } from '../../render/check-clip.ts';
import { renderOverlay } from '../../render/overlay/render-overlay.ts';
import { reportRender } from '../../render/report-render.ts';

type Options = JobOptions & { out: string; aspect: Aspect; rate: FrameRate; tight?: boolean };

const BLANK = '<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="16"/>';

/** Writes a clip's captions alone to `out`, and returns the part of the frame that the file holds. */
export async function writeOverlay(
  given: Omit<ClipProps, 'source'>,
  { out, aspect, rate, tight, ...job }: Options,
): Promise<Rect> {
  const { signal = new AbortController().signal } = job;
  // A clip must have a source. An image has any length, and is never drawn here.
  const source = await cachedFile(['stills', 'blank.svg'], (file) => writeFile(file, BLANK));
  const clip = { ...given, source, overlays: undefined };
  const checked = await checkClip(
    clip,
    { folder: '.', nameOf: (field) => fieldPath(field) || 'The overlay' },
    signal,
  );
  const fps = toFps(rate);
  const timed = {
    rate,
    timeline: buildTimeline(clip, fps),
    footage: { [source]: { ...checked.footage[source]!, fps } },
  };
  const onProgress = (progress: number): void =>
    job.onProgress?.({ stage: 'render', task: `Rendering ${path.basename(out)}`, progress });

  const browser = createBrowserKeeper();
  try {
    const area = await renderOverlay(out, {
      ...checked,
      ...timed,
      aspect,
      tight,
      browser,
      signal,
      onProgress,
    });
    await reportRender(job.onWarning);
    return area;
  } finally {
    await browser.close();
  }
}
