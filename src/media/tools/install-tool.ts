import type { JobOptions } from '../../job.ts';
import { findExecutables } from './find-executables.ts';
import { isRoot, thisSystem, type Tool } from './install-command.ts';
import { downloadBrowser, downloadFfmpeg, downloadsAllowed } from './install-download.ts';
import { locateBrowser } from './locate-browser.ts';
import { locateFfmpeg } from './locate-ffmpeg.ts';
import { obtainTool, type Installer } from './obtain-tool.ts';
import { runProcess } from '../run-process.ts';

const TOOLS = {
  ffmpeg: { locate: locateFfmpeg, download: downloadFfmpeg, debianPackages: ['ffmpeg'] },
  // Without any system font, Chrome cannot lay out text before a template's own fonts have loaded.
  browser: {
    locate: locateBrowser,
    download: downloadBrowser,
    debianPackages: ['chromium-headless-shell', 'fonts-dejavu-core'],
  },
};

/** Gets a missing tool by any means, the system's packages included, so only a user's request may call it. */
export async function installTool(tool: Tool, job: JobOptions = {}): Promise<void> {
  const { locate, download, debianPackages } = TOOLS[tool];
  const [apt] = thisSystem() === 'debian' && isRoot() ? findExecutables(['apt-get']) : [];
  // Packages come first, since a downloaded browser lacks the libraries that they bring with them.
  const installers = [
    ...(apt ? [aptInstaller(apt, debianPackages)] : []),
    ...(downloadsAllowed() ? [download] : []),
  ];
  await obtainTool<unknown>(tool, locate, installers, job);
}

function aptInstaller(apt: string, packages: string[]): Installer {
  return async ({ signal, onWarning = console.error }) => {
    const install = ['install', '-y', '--no-install-recommends', ...packages];
    onWarning(`Installing system packages as root: apt-get ${install.join(' ')}`);
    // One unreachable source fails the update, though the others may have all that is needed.
    await runProcess(apt, ['update'], { signal }).catch(() => signal?.throwIfAborted());
    // No signal: killing dpkg half-way would leave the system's packages broken.
    await runProcess(apt, [...install, '-o', 'DPkg::Lock::Timeout=120']);
    signal?.throwIfAborted();
  };
}
