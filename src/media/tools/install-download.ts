import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { writeWhole } from '../../files/write-whole.ts';
import type { JobOptions } from '../../job.ts';
import { executableName } from './find-executables.ts';
import { downloadedBrowserFolder, downloadedFfmpegFolder } from './install-places.ts';
import { runProcess } from '../run-process.ts';

/** Each package's install script fetches one static program, for this system, into the package's folder. */
const STATIC_PACKAGES = { ffmpeg: 'ffmpeg-static', ffprobe: '@derhuerst/ffprobe-static' };
const STATIC_PACKAGES_VERSION = '5.3.0';

// The two variables would send the download elsewhere, and the script prints a failure with its whole stack.
const RUN_INSTALL_SCRIPT = `
  delete process.env.FFMPEG_BIN;
  delete process.env.FFPROBE_BIN;
  console.error = (error) => console.warn(error.message ?? error);
  require('./install.js');`;

// Remotion downloads beside the nearest package.json, cannot be aborted, and after one failed download fails every
// later launch. Running it in a child process avoids all three.
const ENSURE_BROWSER = `
  const fs = require('node:fs');
  require(process.argv[1]).ensureBrowser({ logLevel: 'error' }).then(
    (browser) => fs.writeFileSync('executable.txt', require('node:path').relative('.', browser.path)),
    (error) => { console.error(error.message); process.exit(1); },
  );`;

export const downloadsAllowed = (): boolean =>
  !/^(1|true|yes)$/i.test(process.env.REELWRIGHT_NO_DOWNLOAD ?? '');

/** Fetches a static ffmpeg and ffprobe into the cache. */
export async function downloadFfmpeg({ signal, onWarning = console.error }: JobOptions = {}): Promise<void> {
  const folder = downloadedFfmpegFolder();
  onWarning(`No usable ffmpeg was found. Downloading one into ${folder}`);
  await writeWhole(folder, async (temporary) => {
    const work = path.join(temporary, 'packages');
    const packages = Object.values(STATIC_PACKAGES).map((name) => `${name}@${STATIC_PACKAGES_VERSION}`);
    await installPackages(work, packages, signal);
    for (const [program, name] of Object.entries(STATIC_PACKAGES)) {
      const cwd = path.join(work, 'node_modules', name);
      await runProcess(process.execPath, ['-e', RUN_INSTALL_SCRIPT], { cwd, signal });
      await rename(path.join(cwd, executableName(program)), path.join(temporary, executableName(program)));
    }
    await rm(work, { recursive: true });
    await rm(folder, { recursive: true, force: true });
  });
}

/** Fetches the Chrome Headless Shell that Remotion is tested with into the cache, and notes its path there. */
export async function downloadBrowser({ signal, onWarning = console.error }: JobOptions = {}): Promise<void> {
  const folder = downloadedBrowserFolder();
  onWarning(`No usable Chrome was found. Downloading Chrome Headless Shell into ${folder}`);
  await writeWhole(path.join(folder, 'package.json'), '{}');
  const renderer = createRequire(import.meta.url).resolve('@remotion/renderer');
  await runProcess(process.execPath, ['-e', ENSURE_BROWSER, renderer], { cwd: folder, signal });
}

/** Installs packages under `folder` with the user's own npm and its settings, and runs none of their scripts. */
export async function installPackages(
  folder: string,
  packages: string[],
  signal?: AbortSignal,
): Promise<void> {
  await mkdir(folder, { recursive: true });
  await writeFile(path.join(folder, 'package.json'), '{}');
  const [npm, ...args] = npmCommand();
  const install = ['install', '--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund'];
  await runProcess(npm, [...args, ...install, ...packages], { cwd: folder, signal });
}

/** On Windows `npm` is a batch file, which needs a shell, so npm's own script is run where it can be found. */
function npmCommand(): [string, ...string[]] {
  const script = ['.', '../lib']
    .map((place) => path.join(path.dirname(process.execPath), place, 'node_modules/npm/bin/npm-cli.js'))
    .find((file) => existsSync(file));
  return script ? [process.execPath, script] : ['npm'];
}
