import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { findExecutables, isExecutable } from './find-executables.ts';
import { firstUsable, type Search } from './first-usable.ts';
import { inspectOnce } from './inspect-once.ts';
import { desktopBrowsers, downloadedBrowserFolder, programFolders } from './install-places.ts';

export type BrowserTool = { executable: string; mode: 'headless-shell' | 'chrome-for-testing' };

const HEADLESS_SHELLS = ['chrome-headless-shell', 'chromium-headless-shell', 'headless_shell'];
const FULL_BROWSERS = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'chrome',
  'microsoft-edge',
];

/** Looks for a browser among what is installed. A headless shell comes first: it starts and draws faster. */
export async function locateBrowser(): Promise<Search<BrowserTool>> {
  const candidates = [
    ...findExecutables(HEADLESS_SHELLS, programFolders()),
    ...(await downloadedBrowser()),
    ...findExecutables(FULL_BROWSERS, programFolders()),
    ...desktopBrowsers(),
  ];
  return firstUsable('REELWRIGHT_BROWSER', candidates.filter(isExecutable), async (executable) => {
    // This finds missing libraries and Ubuntu's placeholder for its snap. On Windows it would open a window.
    if (
      process.platform !== 'win32' &&
      !/\d+\.\d+\.\d+\.\d+/.test(await inspectOnce(executable, ['--version']))
    ) {
      throw new Error('it does not answer as Chrome does');
    }
    const isShell = /headless[-_]shell/i.test(path.basename(executable));
    return { executable, mode: isShell ? 'headless-shell' : 'chrome-for-testing' };
  });
}

async function downloadedBrowser(): Promise<string[]> {
  const folder = downloadedBrowserFolder();
  const place = await readFile(path.join(folder, 'executable.txt'), 'utf8').catch(() => '');
  return place ? [path.resolve(folder, place)] : [];
}
