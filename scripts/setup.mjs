// Readies a clone: packages, then ffmpeg and a browser, then dist/. Each step is skipped when it has nothing to do.
// This runs before any package is installed, so it may import only Node's own modules at the top.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const BUILD_INPUTS = [
  'src',
  'compositions',
  'templates',
  'scripts/add-hover-help.mjs',
  'scripts/build-review-page.mjs',
  'tsconfig.json',
  'tsconfig.build.json',
  'package-lock.json',
];
const BUILD_STAMP = 'dist/.built-from';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function checkNode() {
  const oldest = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new Error(`Node.js ${process.versions.node} is too old.\nInstall Node.js ${oldest} or later.`);
  }
}

function npm(command) {
  // A shell, because on Windows npm is a batch file. Its output is progress, so it goes to standard error.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0)
    throw new Error(`"npm ${command}" failed.\nFix the fault it reports above, then try again.`);
}

/** Compares versions rather than dates, which git and npm both change when nothing else has. */
function packagesAreStale() {
  if (!existsSync('node_modules/.package-lock.json')) return true;
  const installed = readJson('node_modules/.package-lock.json').packages;
  return Object.entries(readJson('package-lock.json').packages).some(([place, wanted]) => {
    if (place === '') return false;
    return installed[place] ? installed[place].version !== wanted.version : !wanted.optional;
  });
}

async function installTools() {
  const { tsImport } = await import('tsx/esm/api');
  const { installTool } = await tsImport('../src/media/tools/install-tool.ts', import.meta.url);
  await installTool('ffmpeg');
  await installTool('browser');
}

function listFiles(place) {
  if (!existsSync(place) || /\.test\.tsx?$/.test(place)) return [];
  const stats = statSync(place);
  if (!stats.isDirectory()) return [`${place} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(place).flatMap((name) => listFiles(path.join(place, name)));
}

function buildIfStale() {
  const sources = BUILD_INPUTS.flatMap(listFiles).join('\n');
  if (existsSync(BUILD_STAMP) && readFileSync(BUILD_STAMP, 'utf8') === sources) return;
  console.error('Building dist/');
  rmSync('dist', { recursive: true, force: true });
  npm('run --silent build');
  // A command made by `npm link` points at this file.
  chmodSync(readJson('package.json').bin.reelwright, 0o755);
  writeFileSync(BUILD_STAMP, sources);
}

try {
  process.chdir(fileURLToPath(new URL('..', import.meta.url)));
  checkNode();
  if (process.argv.includes('--build-only')) {
    // npm runs this when it installs a clone or a git URL, and when it packs. "--omit=dev" leaves no compiler.
    if (existsSync('node_modules/typescript')) buildIfStale();
    else console.error('dist/ was not built, since the development packages are not installed.');
  } else {
    if (packagesAreStale()) {
      console.error('Installing packages with npm ci');
      npm('ci --include=dev --no-audit --no-fund --loglevel=error');
    }
    await installTools();
    buildIfStale();
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
