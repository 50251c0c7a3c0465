import type { LayerScan, Sheet } from '../../../compositions/stage/protocol.ts';
import { frameSize, type Aspect } from '../../clip/geometry/aspect.ts';
import type { Size } from '../../clip/geometry/rect.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import type { StageJob } from '../clip-job.ts';
import { templateCode } from '../../style/template-files/compile-template.ts';
import { openPage } from './open-page.ts';
import type { RenderContext } from './open-render-context.ts';
import { withStills } from './playable-footage.ts';

/** The `Stage` composition in a page of the browser. It holds one clip at a time. */
export type Stage = {
  load: (job: StageJob) => Promise<void>;
  scan: (aspect: Aspect, range: FrameRange) => Promise<LayerScan[]>;
  /** A sprite sheet as a PNG of this size. */
  draw: (sheet: Sheet, size: Size) => Promise<Buffer>;
  close: () => Promise<void>;
};

export async function openStage(context: RenderContext): Promise<Stage> {
  let page = await openPage(context);
  const call = <T>(method: string, ...args: unknown[]): Promise<T> =>
    page.evaluate<T>(`window.reelwrightStage.${method}(...${JSON.stringify(args)})`);
  let session = 0;
  let templatesOnPage: string | undefined;

  return {
    async load(job) {
      const { clip, aspects, templates = {}, timeline } = job;
      // A template file's styles and fonts stay on a page, so a clip with other files gets a new one.
      const wanted = Object.entries(templates)
        .map(([name, { fingerprint }]) => `${name} ${fingerprint}`)
        .join();
      if (wanted !== (templatesOnPage ?? wanted)) {
        await page.close();
        page = await openPage(context);
      }
      templatesOnPage = wanted;
      const { width, height } = frameSize(aspects[0]!);
      const mode = {
        type: 'composition',
        compositionName: 'Stage',
        serializedResolvedPropsWithSchema: JSON.stringify({
          session: ++session,
          clip,
          aspects,
          footage: withStills(job, context.files.urlOf),
          templateCode: templateCode(templates, context.files.urlOf),
        }),
        compositionDurationInFrames: timeline.durationInFrames,
        compositionFps: timeline.fps,
        compositionWidth: width,
        compositionHeight: height,
      };
      await page.evaluate(`(async () => {
        window.remotion_setBundleMode(${JSON.stringify(mode)});
        while (window.reelwrightStage?.session !== ${session}) {
          if (window.remotion_cancelledError) throw new Error(window.remotion_cancelledError);
          await new Promise((resolve) => setTimeout(resolve, 2));
        }
      })()`);
    },
    async scan(aspect, range) {
      await page.resize(frameSize(aspect));
      return call('scan', aspect, range);
    },
    async draw(sheet, size) {
      await page.resize(size);
      await call('show', sheet);
      return page.screenshot();
    },
    close: () => page.close(),
  };
}
