import { homedir } from 'node:os';
import path from 'node:path';
import { cacheDir } from '../../files/cache-dir.ts';

const under = (roots: (string | undefined)[], ...places: string[]): string[] =>
  places.flatMap((place) => roots.flatMap((root) => (root ? [path.join(root, place)] : [])));

export const downloadedFfmpegFolder = (): string => cacheDir('downloads', 'ffmpeg');
export const downloadedBrowserFolder = (): string => cacheDir('downloads', 'browser');

/** Where package managers put programs. An app started from the desktop may not have these on PATH. */
export function programFolders(): string[] {
  const { env, platform } = process;
  if (platform === 'darwin') return ['/opt/homebrew/bin', '/usr/local/bin', '/opt/local/bin'];
  if (platform !== 'win32') return [];
  return [
    ...under([env.LOCALAPPDATA], 'Microsoft/WinGet/Links'),
    ...under([env.ProgramData], 'chocolatey/bin'),
    ...under([homedir()], 'scoop/shims'),
    ...under([env.ProgramFiles, 'C:\\'], 'ffmpeg/bin'),
  ];
}

/** Where installers put the browsers that are built on Chromium. */
export function desktopBrowsers(): string[] {
  const { env, platform } = process;
  if (platform === 'darwin') {
    const apps = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
    return under(['/', homedir()], ...apps.map((app) => `Applications/${app}.app/Contents/MacOS/${app}`));
  }
  if (platform !== 'win32') return [];
  return under(
    [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA],
    'Google/Chrome/Application/chrome.exe',
    'Chromium/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  );
}
