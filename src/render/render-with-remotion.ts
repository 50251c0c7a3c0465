import { availableParallelism } from 'node:os';
import path from 'node:path';
import { aspectLabel, frameSize } from '../clip/geometry/aspect.ts';
import { VIDEO_CACHE_BYTES } from './browser/open-render-context.ts';
import { playableFootage } from './browser/playable-footage.ts';
import type { ClipJob, DrawnClip } from './clip-job.ts';
import { QUALITIES } from './encoding.ts';
import { licenceKey } from './licence-key.ts';
import { templateCode } from '../style/template-files/compile-template.ts';

/** Templates are checked on this much of the clip first, for faults that `renderMedia` would draw in silence. */
const CHECKED_FRAMES = 1800;
const MAX_TABS = 8;
/** Opening a tab costs about as much as drawing this many frames. */
const FRAMES_PER_TAB = 10;

/** The reference engine: plain `renderMedia` on the `Clip` composition. */
export function renderWithRemotion(job: ClipJob): Promise<DrawnClip> {
  const { clip, aspects, signal } = job;
  const { fps, durationInFrames } = job.timeline;
  const { preset, crf } = QUALITIES[job.encoding.quality];

  return job.browser.withStage(job, async (stage, { browser, site, files }) => {
    const { makeCancelSignal, renderMedia } = await import('@remotion/renderer');
    await stage.scan(aspects[0]!, { from: 0, to: Math.min(durationInFrames, CHECKED_FRAMES) });
    const footage = await playableFootage(job, { urlOf: files.urlOf, signal });
    const { cancel, cancelSignal } = makeCancelSignal();
    signal.addEventListener('abort', cancel);

    const drawn: DrawnClip = new Map();
    for (const [index, aspect] of aspects.entries()) {
      signal.throwIfAborted();
      const props = {
        ...clip,
        silent: true,
        aspect,
        footage,
        templateCode: templateCode(job.templates, files.urlOf),
      };
      const file = path.join(job.workDir, `${aspectLabel(aspect)}.mp4`);
      const noDefaults = {
        defaultCodec: null,
        defaultOutName: null,
        defaultVideoImageFormat: null,
        defaultPixelFormat: null,
        defaultProResProfile: null,
        defaultSampleRate: null,
      };
      await renderMedia({
        composition: {
          id: 'Clip',
          ...frameSize(aspect),
          fps,
          durationInFrames,
          props,
          defaultProps: {},
          ...noDefaults,
        },
        serveUrl: `http://127.0.0.1:${site.offthreadPort}`,
        puppeteerInstance: browser,
        outputLocation: file,
        codec: 'h264',
        x264Preset: preset,
        crf,
        colorSpace: 'bt709',
        jpegQuality: 95,
        muted: true,
        concurrency: Math.min(MAX_TABS, availableParallelism(), Math.ceil(durationInFrames / FRAMES_PER_TAB)),
        offthreadVideoCacheSizeInBytes: VIDEO_CACHE_BYTES,
        timeoutInMilliseconds: 120_000,
        licenseKey: licenceKey(),
        logLevel: 'error',
        cancelSignal,
        onProgress: ({ progress }) => job.onProgress((index + progress) / aspects.length),
      });
      drawn.set(aspect, [{ file, frames: durationInFrames }]);
    }
    return drawn;
  });
}
