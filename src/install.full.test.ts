import { chmod, cp, readdir, writeFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { build, createServer, preview } from 'vite';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from './files/package-root.ts';
import { commitToRepository, installPackage, packTarball } from './testing/install-package.ts';
import { openTab } from './testing/open-tab.ts';
import { readStreams } from './testing/read-video.ts';
import { scratch } from './testing/scratch.ts';

const at = scratch();
const INSTALL_MS = 1_200_000;
const patiently = { timeout: 120_000 };
const DEMO = 'node_modules/reelwright/public/demo/demo.mp4';

beforeAll(() => chmod(at(), 0o755));

describe.each([
  ['tarball', () => packTarball(at())],
  ['git', () => commitToRepository(at('repository'))],
])('installed from %s', (name, makeSpec) => {
  // A space and an accent, as in many a home folder.
  const folder = at(`${name} é`);
  let user: Awaited<ReturnType<typeof installPackage>>;
  let asInstalled: string[];

  beforeAll(async () => {
    user = await installPackage(await makeSpec(), folder);
    asInstalled = await user.listPackage();
  }, INSTALL_MS);

  it('runs the main job in a template of your own', async () => {
    await user.reelwright('templates', 'new', 'mine').done;
    const options = '--count 1 --min 3 --max 6 --aspect 270x480 --template ./mine.tsx --json'.split(' ');
    const { clips } = JSON.parse((await user.reelwright('clip', DEMO, ...options).done).stdout);
    expect(clips[0].files).toMatchObject([{ engine: 'fast' }]);
    expect(await readStreams(clips[0].files[0].path)).toMatchObject({
      video: { width: 270, height: 480 },
      audio: { codec_name: 'aac' },
    });
  });

  it('opens Studio on that template', async () => {
    const { child, output, done } = user.reelwright('studio', '--no-open');
    onTestFinished(() => void child.kill());
    await expect.poll(() => output.stdout, patiently).toMatch(/localhost:\d+\n/);
    const { page, errors } = await openTab(output.stdout.trim());
    const word = page.getByText('How', { exact: true });
    expect(await word.evaluate((label) => getComputedStyle(label).backgroundColor)).toBe('rgb(255, 61, 113)');
    expect(errors).toEqual([]);
    child.kill();
    await done;
  });

  it('imports from ESM, with types', async () => {
    const script = `
      import { readPlan, type Plan } from 'reelwright';
      import { ClipPlayer } from 'reelwright/browser';
      const plan: Plan = await readPlan('out/plan.json');
      // @ts-expect-error The types are not "any".
      plan.clips[0].segmants;
      console.log(plan.clips.length, typeof ClipPlayer);`;
    await writeFile(path.join(folder, 'use.ts'), script);
    await cp(path.join(PACKAGE_ROOT, 'node_modules/typescript'), at('typescript'), { recursive: true });
    const flags = '--strict --skipLibCheck --module nodenext --jsx react-jsx'.split(' ');
    await user.node(at('typescript/bin/tsc'), ...flags, '--outDir', 'built', 'use.ts', 'mine.tsx').done;
    expect((await user.node('built/use.js').done).stdout).toBe('1 function\n');
  });

  describe.runIf(name === 'tarball')('plays in the Vite example', () => {
    const root = path.join(folder, 'example');
    const config = {
      root,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
      preview: { port: 0 },
    } as const;
    const serve = {
      built: () => build(config).then(() => preview(config)),
      dev: async () => (await createServer(config)).listen(),
    };
    beforeAll(() =>
      cp(path.join(PACKAGE_ROOT, 'examples/player'), root, {
        recursive: true,
        filter: (file) => path.basename(file) !== 'node_modules',
      }),
    );

    it.each(['built', 'dev'] as const)('%s', async (mode) => {
      const server = await serve[mode]();
      onTestFinished(() => server.close());
      const { page, errors } = await openTab(
        `http://127.0.0.1:${(server.httpServer!.address() as AddressInfo).port}`,
      );
      await page.getByText('A cloud weighs more than you think').first().waitFor();
      expect(await page.evaluate(() => [...document.fonts].some(({ status }) => status === 'loaded'))).toBe(
        true,
      );

      await page.getByLabel('Template').selectOption('underline');
      await page.getByLabel('Aspect').selectOption('1:1');
      await page.getByLabel('Accent').fill('#ff0000');
      const underline = () =>
        page.getByText('How', { exact: true }).evaluate((word) => getComputedStyle(word).borderBottomColor);
      await expect.poll(underline, patiently).toBe('rgb(255, 0, 0)');

      await page.getByRole('button', { name: 'Play video' }).click();
      await page.waitForFunction(() => document.querySelector('video')!.currentTime > 14.5);
      expect(errors).toEqual([]);
    });
  });

  it('ships no tests, and has written nothing inside the package', async () => {
    expect(
      asInstalled.filter((entry) => /\.test\.|testing|snapshots/.test(path.relative(folder, entry))),
    ).toEqual([]);
    expect(await user.listPackage()).toEqual(asInstalled);
    expect(await readdir(path.join(folder, 'node_modules'))).not.toContain('.cache');
  });
});
