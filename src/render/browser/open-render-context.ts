import type { HeadlessBrowser, RemotionServer } from '@remotion/renderer';
import { bundleCompositions } from './bundle-compositions.ts';
import { launchBrowser } from './launch-browser.ts';
import { serveFiles, type FileServer } from './serve-files.ts';
import { serveSite } from '../remotion-internals/renderer.ts';

/** One browser, one bundle and their servers, shared by all the clips of a run. */
export type RenderContext = {
  browser: HeadlessBrowser;
  /** Serves the bundle, and the frames of `<OffthreadVideo>`. */
  site: RemotionServer;
  files: FileServer;
  close: () => Promise<void>;
};

export const VIDEO_CACHE_BYTES = 256 * 2 ** 20;

export async function openRenderContext({ signal }: { signal?: AbortSignal }): Promise<RenderContext> {
  const opening = [launchBrowser(), serveBundle(signal), serveFiles()] as const;
  const close = async (): Promise<void> => {
    await Promise.allSettled([
      opening[0].then((browser) => browser.close({ silent: true })),
      opening[1].then((site) => site.closeServer(true)),
      opening[2].then((files) => files.close()),
    ]);
  };
  try {
    const [browser, site, files] = await Promise.all(opening);
    return { browser, site, files, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function serveBundle(signal?: AbortSignal): Promise<RemotionServer> {
  // Remotion's renderer is slow to import, so it loads while the bundle is found or built.
  const [bundle] = await Promise.all([bundleCompositions({ signal }), import('@remotion/renderer')]);
  return serveSite(bundle, VIDEO_CACHE_BYTES);
}
