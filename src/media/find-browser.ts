export type BrowserTool = { executable: string; mode: 'headless-shell' | 'chrome-for-testing' };

export async function findBrowser(): Promise<BrowserTool> {
  return {
    executable: process.env.REELWRIGHT_BROWSER ?? '/usr/bin/chromium-headless-shell',
    mode: 'headless-shell',
  };
}
