import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { findBrowser } from '../media/tools/find-browser.ts';
import { runProcess } from '../media/run-process.ts';
import { makeNumberedRecording } from '../testing/numbered-recording.ts';
import { openTab } from '../testing/open-tab.ts';
import { runCli, startCli } from '../testing/run-cli.ts';
import { scratch } from '../testing/scratch.ts';
import { createTemplate } from './create-template.ts';

const at = scratch();
const patiently = { timeout: 120_000 };
const edit = async (file: string, from: string, to: string) =>
  writeFile(file, (await readFile(file, 'utf8')).replace(from, to));

it('previews a plan in a template of your own, reloads both, and keeps the controls as a preset', async () => {
  await mkdir(at('clips'));
  // No browser plays MPEG-4 part 2 in AVI.
  await makeNumberedRecording(at('clips/old.avi'), { seconds: 3, args: ['-c:v', 'mpeg4'] });
  const clip = {
    id: 'première partie',
    source: 'old.avi',
    segments: [{ startMs: 1000, endMs: 2500 }],
    captions: [{ text: ' Marmalade', startMs: 1000, endMs: 2400 }],
  };
  await writeFile(at('clips/plan.json'), JSON.stringify({ version: 1, clips: [clip] }));
  await createTemplate(at('label'));

  const args = ['clips/plan.json', '--template', 'label.tsx', '--out', 'look.json', '--no-open'];
  const { child, output, done } = startCli(['studio', ...args], { cwd: at() });
  onTestFinished(() => void child.kill());
  await expect.poll(() => output.stdout, patiently).toMatch(/^http:\/\/localhost:\d+\n/);
  const { page } = await openTab(output.stdout.trim());
  const labelOf = (word: string) => () =>
    page.getByText(word, { exact: true }).evaluate((label) => getComputedStyle(label).backgroundColor);

  await expect.poll(labelOf('Marmalade'), patiently).toBe('rgb(255, 61, 113)');
  expect(page.url()).toMatch(/\/premiere-partie$/);
  expect(await page.locator('[data-safe-area]').count()).toBe(1);
  await page.waitForFunction(() => document.querySelector('video')?.videoWidth === 320);

  await edit(at('label.tsx'), '#ff3d71', '#0000ff');
  await expect.poll(labelOf('Marmalade'), patiently).toBe('rgb(0, 0, 255)');
  await edit(at('clips/plan.json'), '"segments"', '"segmants"');
  await expect.poll(() => output.stderr, patiently).toMatch(/clips\[0\]\.segmants is not a known field/);
  await edit(at('clips/plan.json'), '"segmants"', '"segments"');
  await edit(at('clips/plan.json'), 'Marmalade', 'Toast');
  await expect.poll(labelOf('Toast'), patiently).toBe('rgb(0, 0, 255)');

  expect(await page.locator('button[name="options.accentColor"]').getAttribute('aria-label')).toBe('#0000ff');
  await page.getByPlaceholder('options.accentColor').fill('#00ff00');
  await page.keyboard.press('Tab');
  await expect.poll(labelOf('Toast'), patiently).toBe('rgb(0, 255, 0)');
  const savedLook = async () => JSON.parse(await readFile(at('look.json'), 'utf8'));
  await expect.poll(savedLook, patiently).toEqual({ extends: 'label.tsx', accentColor: '#00ff00' });

  // A control that was left alone still follows the file, and the one that was used does not.
  await edit(at('label.tsx'), "default('#ffffff')", "default('#aa00aa')");
  const textColor = () =>
    page.getByText('Toast', { exact: true }).evaluate((label) => getComputedStyle(label).color);
  await expect.poll(textColor, patiently).toBe('rgb(170, 0, 170)');
  expect(await labelOf('Toast')()).toBe('rgb(0, 255, 0)');
  await expect.poll(savedLook, patiently).toEqual({ extends: 'label.tsx', accentColor: '#00ff00' });

  await edit(at('label.tsx'), 'const landed', 'if (word) throw new Error("out of jam"); const landed');
  await page.getByText('The template "../label.tsx" failed: out of jam').first().waitFor();

  child.kill('SIGTERM');
  expect(await done).toMatchObject({ status: 0, stderr: expect.stringContaining('--template look.json') });
  await expect(fetch(output.stdout.trim())).rejects.toThrow();
});

it('refuses a port that is taken', async () => {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const { port } = server.address() as { port: number };
  expect(await runCli(['studio', '--no-open', '--port', String(port)], { cwd: at() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
});

it("lists the demo's compositions in a clone, with sizes and lengths from their props", async () => {
  const remotion = path.join(PACKAGE_ROOT, 'node_modules/@remotion/cli/remotion-cli.js');
  const { executable } = await findBrowser();
  const { stdout } = await runProcess(
    process.execPath,
    [remotion, 'compositions', '--bundle-cache=false', `--browser-executable=${executable}`],
    { cwd: PACKAGE_ROOT },
  );
  expect(String(stdout)).toMatch(/Clip-9x16\s+30\s+1080x1920\s+281 /);
  expect(String(stdout)).toMatch(/Clip-16x9\s+30\s+1920x1080\s+281 /);
  expect(String(stdout)).toMatch(/Audiogram\s+30\s+1080x1080/);
  expect(String(stdout)).toMatch(/karaoke\s+30\s+1080x1920/);
});
