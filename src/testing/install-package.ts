import { execFile, spawn, type SpawnOptions } from 'node:child_process';
import { cp, lchown, lstat, mkdir, readdir, writeFile } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '../files/package-root.ts';

const run = promisify(execFile);
const NOBODY = 65_534;
const isRoot = process.getuid?.() === 0;

/** What `npm test` adds to the environment would make an inner npm act on this project. */
const npmEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_ENV$)/.test(name),
  ),
);
const npm = (args: string[], cwd: string) =>
  run('npm', args, { cwd, env: npmEnv, maxBuffer: 2 ** 26, shell: process.platform === 'win32' });

/** Runs `npm pack`, and returns the tarball's path. */
export async function packTarball(folder: string) {
  const { stdout } = await npm(['pack', '--silent', '--pack-destination', folder], PACKAGE_ROOT);
  return path.join(folder, stdout.trim().split('\n').at(-1)!);
}

/** Commits the work tree to a new repository, and returns its URL. */
export async function commitToRepository(folder: string) {
  const { stdout } = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: PACKAGE_ROOT,
  });
  for (const file of stdout.split('\0').filter((name) => name && existsSync(path.join(PACKAGE_ROOT, name))))
    await cp(path.join(PACKAGE_ROOT, file), path.join(folder, file));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of [['init'], ['add', '--all'], [...identity, 'commit', '--quiet', '--message', 'Copy']])
    await run('git', args, { cwd: folder });
  return `git+${pathToFileURL(folder).href}`;
}

/**
 * Installs the package into an empty folder. What runs there is not root, yet owns the package, so that a write
 * into it would succeed and be seen in `listPackage`.
 */
export async function installPackage(spec: string, folder: string) {
  const home = path.join(folder, 'home');
  const installed = path.join(folder, 'node_modules/reelwright');
  await mkdir(home, { recursive: true });
  await writeFile(path.join(folder, 'package.json'), '{ "type": "module" }');
  await npm(['install', '--no-audit', '--no-fund', '--prefer-offline', spec], folder);

  const entries = async () =>
    (await readdir(installed, { recursive: true })).sort().map((name) => path.join(installed, name));
  if (isRoot)
    for (const file of [folder, home, installed, ...(await entries())]) await lchown(file, NOBODY, NOBODY);
  const asUser: SpawnOptions = {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: home, REELWRIGHT_NO_DOWNLOAD: '1', ...toolSettings() },
    ...(isRoot && { uid: NOBODY, gid: NOBODY }),
  };

  function start(command: string, args: string[]) {
    const child = spawn(command, args, asUser);
    const output = { stdout: '', stderr: '' };
    child.stdout!.setEncoding('utf8').on('data', (text) => (output.stdout += text));
    child.stderr!.setEncoding('utf8').on('data', (text) => (output.stderr += text));
    const done = new Promise<typeof output>((resolve, reject) =>
      child
        .on('error', reject)
        .on('close', (status) =>
          status === 0
            ? resolve(output)
            : reject(new Error(`Status ${status}: ${output.stderr}${output.stdout}`)),
        ),
    );
    return { child, output, done };
  }
  return {
    node: (...args: string[]) => start(process.execPath, args),
    reelwright: (...args: string[]) => start(path.join(folder, 'node_modules/.bin/reelwright'), args),
    listPackage: async () =>
      Promise.all((await entries()).map(async (file) => `${file} ${(await lstat(file)).mtimeMs}`)),
  };
}

const toolSettings = () =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => /^REELWRIGHT_(FF|BROWSER$)/.test(name)));
