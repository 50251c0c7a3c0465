import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { bareMachine, handOverTo } from '../../testing/bare-machine.ts';
import { scratch } from '../../testing/scratch.ts';
import { findBrowser } from './find-browser.ts';
import { findFfmpeg } from './find-ffmpeg.ts';
import { installCommand, isRoot, thisSystem } from './install-command.ts';
import { installTool } from './install-tool.ts';

const folder = scratch();
const real = { ...(await findFfmpeg()), browser: (await findBrowser()).executable };
const remotionFolder = path.join(PACKAGE_ROOT, `node_modules/@remotion/compositor-linux-${process.arch}-gnu`);
const remotionFfmpeg = `LD_LIBRARY_PATH='${remotionFolder}' ${handOverTo(`${remotionFolder}/ffmpeg`)}`;

/** The finders as a new process has them, with nothing remembered. */
async function newRun() {
  vi.resetModules();
  return { ...(await import('./find-ffmpeg.ts')), ...(await import('./find-browser.ts')) };
}

// Elsewhere, tools are also found outside PATH.
describe.runIf(process.platform === 'linux')('finding tools', () => {
  let machine: ReturnType<typeof bareMachine>;
  const addFfmpeg = (place: string, before = '') => ({
    ffmpeg: machine.addProgram(`${place}/ffmpeg`, `${before}\n${handOverTo(real.ffmpeg)}`),
    ffprobe: machine.addProgram(`${place}/ffprobe`, `${before}\n${handOverTo(real.ffprobe)}`),
    major: real.major,
  });
  beforeEach(() => {
    machine = bareMachine(folder());
    for (const [name, value] of Object.entries(machine.env)) vi.stubEnv(name, value);
  });
  afterEach(() => vi.unstubAllEnvs());

  test('a setting wins over PATH, and brings the ffprobe beside it', async () => {
    addFfmpeg('first');
    const chosen = addFfmpeg('my tools');
    vi.stubEnv('REELWRIGHT_FFMPEG', chosen.ffmpeg);
    expect(await (await newRun()).findFfmpeg()).toEqual(chosen);
  });

  test('a wrong setting is an error that names it, though PATH has the tool', async () => {
    const { ffmpeg, ffprobe } = addFfmpeg('first');
    const { findFfmpeg } = await newRun();
    vi.stubEnv('REELWRIGHT_FFMPEG', machine.root);
    await expect(findFfmpeg()).rejects.toThrow(/REELWRIGHT_FFMPEG is .* not a program/);
    vi.stubEnv('REELWRIGHT_FFMPEG', ffprobe);
    await expect(findFfmpeg()).rejects.toThrow(/REELWRIGHT_FFMPEG: .* does not answer as ffmpeg/);
    vi.stubEnv('REELWRIGHT_FFPROBE', ffmpeg);
    await expect(findFfmpeg()).rejects.toThrow(/REELWRIGHT_FFPROBE .* does not answer as ffprobe/);
  });

  test.runIf(existsSync(remotionFolder))(
    'a cut-down ffmpeg is passed over, and a later install is seen',
    async () => {
      machine.addProgram('first/ffmpeg', remotionFfmpeg);
      const { findFfmpeg } = await newRun();
      await expect(findFfmpeg()).rejects.toThrow(/built without overlay/);
      const full = addFfmpeg('second');
      expect(await findFfmpeg()).toEqual(full);
    },
  );

  test('a second run starts nothing, until the program changes', async () => {
    const log = path.join(machine.root, 'starts');
    const starts = () => readFileSync(log, 'utf8').length;
    addFfmpeg('first', `echo >> '${log}'`);
    machine.addProgram('first/chromium', `echo >> '${log}'\n${handOverTo(real.browser)}`);
    const run = () => newRun().then((tools) => Promise.all([tools.findFfmpeg(), tools.findBrowser()]));
    await run();
    const first = starts();
    await run();
    expect(starts()).toBe(first);
    addFfmpeg('first', `echo >> '${log}' # upgraded`);
    await run();
    expect(starts()).toBeGreaterThan(first);
  });

  test('a cache that cannot be written does not stop the search', async () => {
    const tools = addFfmpeg('first');
    vi.stubEnv('REELWRIGHT_CACHE', path.join(tools.ffmpeg, 'cache'));
    expect(await (await newRun()).findFfmpeg()).toEqual(tools);
  });

  test('a headless shell is preferred to a full browser, unless it is broken', async () => {
    const full = machine.addProgram('first/google-chrome', handOverTo(real.browser));
    const shell = machine.addProgram('second/chrome-headless-shell', handOverTo(real.browser));
    expect(await (await newRun()).findBrowser()).toEqual({ executable: shell, mode: 'headless-shell' });
    machine.addProgram('second/chrome-headless-shell', 'exit 127');
    expect(await (await newRun()).findBrowser()).toEqual({ executable: full, mode: 'chrome-for-testing' });
  });

  test('the library never runs apt-get: it gives the command', async () => {
    const log = path.join(machine.root, 'apt');
    machine.addProgram('first/apt-get', `echo > '${log}'`);
    const { findFfmpeg, findBrowser } = await newRun();
    await expect(findFfmpeg()).rejects.toThrow(installCommand('ffmpeg'));
    await expect(findBrowser()).rejects.toThrow(installCommand('browser'));
    expect(existsSync(log)).toBe(false);
  });

  test.runIf(thisSystem() === 'debian' && isRoot())('set-up runs apt-get once, and says so', async () => {
    const { ffmpeg, ffprobe } = addFfmpeg('packages');
    const copy = `/bin/cp '${ffmpeg}' '${ffprobe}' '${machine.root}/first'`;
    machine.addProgram('first/apt-get', `case "$*" in *--no-install-recommends*ffmpeg*) ${copy};; esac`);
    const onWarning = vi.fn();
    await installTool('ffmpeg', { onWarning });
    await installTool('ffmpeg', { onWarning });
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining('apt-get install')]]);
  });
});
