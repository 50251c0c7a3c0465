import { downloadBrowser, downloadsAllowed } from './install-download.ts';
import { locateBrowser, type BrowserTool } from './locate-browser.ts';
import { memoiseSearch, obtainTool } from './obtain-tool.ts';

export type { BrowserTool };

/** The browser to use: the one that is set or installed, or else one downloaded into the cache. */
export const findBrowser: () => Promise<BrowserTool> = memoiseSearch(() =>
  obtainTool('browser', locateBrowser, downloadsAllowed() ? [downloadBrowser] : []),
);
