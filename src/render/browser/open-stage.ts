import type { LayerScan, Sheet, SoundCue } from '../../../compositions/stage/protocol.ts';
import type { PlacedRun } from '../../clip/frame/placed-run.ts';
import { frameSize, type Aspect } from '../../clip/geometry/aspect.ts';
import type { Size } from '../../clip/geometry/rect.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import type { StageJob } from '../checked-clip.ts';
import { templateCode } from '../../style/template-files/compile-template.ts';
import { openPage } from './open-page.ts';
import type { RenderContext } from './open-render-context.ts';
import { withStills } from './playable-footage.ts';
import { mountScript } from '../remotion-internals/renderer.ts';

/** The `Stage` composition in a page of the browser. It holds one clip at a time. */
export type Stage = {
  load: (job: StageJob) => Promise<void>;
  scan: (aspect: Aspect, range: FrameRange) => Promise<LayerScan[]>;
  /** Where the template's `Frame` puts the footage. Null if it has none. */
  track: (aspect: Aspect) => Promise<PlacedRun[] | null>;
  listen: (aspect: Aspect) => Promise<SoundCue[]>;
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
      const composition = {
        id: 'Stage',
        props: {
          session: ++session,
          clip,
          aspects,
          footage: withStills(job, context.files.urlOf),
          templateCode: templateCode(templates, context.files.urlOf),
        },
        durationInFrames: timeline.durationInFrames,
        fps: timeline.fps,
        ...frameSize(aspects[0]!),
      };
      await page.evaluate(mountScript(composition, `window.reelwrightStage?.session === ${session}`));
    },
    async scan(aspect, range) {
      await page.resize(frameSize(aspect));
      return call('scan', aspect, range);
    },
    async track(aspect) {
      await page.resize(frameSize(aspect));
      return call('track', aspect);
    },
    listen: (aspect) => call('listen', aspect),
    async draw(sheet, size) {
      await page.resize(size);
      await call('show', sheet);
      return page.screenshot();
    },
    close: () => page.close(),
  };
}
