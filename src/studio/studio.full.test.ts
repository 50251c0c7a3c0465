import { copyFile, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { findBrowser } from '../media/tools/find-browser.ts';
import { runProcess } from '../media/run-process.ts';
import { makeNumberedRecording, makeRecording } from '../testing/numbered-recording.ts';
import { openTab } from '../testing/open-tab.ts';
import { OTHER_FONT } from '../testing/other-font.ts';
import { readScreenshot } from '../testing/read-screenshot.ts';
import { difference, readFrames } from '../testing/read-video.ts';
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

  await edit(at('label.tsx'), 'if (word) throw new Error("out of jam"); ', '');
  await expect.poll(labelOf('Toast'), patiently).toBe('rgb(0, 255, 0)');

  child.kill('SIGTERM');
  expect(await done).toMatchObject({ status: 0, stderr: expect.stringContaining('--template look.json') });
  await expect(fetch(output.stdout.trim())).rejects.toThrow();
});

it('keeps work through typing, reloads and renames, and shows what a render draws', async () => {
  const here = (name: string) => at('work', name);
  const saved = (name: string) => async () => JSON.parse(await readFile(here(name), 'utf8'));
  const writeTemplate = async (name: string) => {
    await writeFile(here(`${name}.css`), `.word { color: ${name} }`);
    await writeFile(
      here(`${name}.tsx`),
      `import { defineTemplate, Words } from 'reelwright/template';
       import './${name}.css';
       export default defineTemplate({
         Captions: ({ page }) => <Words page={page}>{(word) => <span className="word">{word.text}</span>}</Words>,
       });`,
    );
  };
  await mkdir(at('work'));
  await Promise.all(['red', 'blue'].map(writeTemplate));
  await copyFile(OTHER_FONT, here('House.woff2'));
  const house = { extends: 'pop', font: 'House.woff2', wordStyles: [{ text: 'jam', color: '#ff00ff' }] };
  await writeFile(here('house.json'), JSON.stringify(house));
  await makeRecording(
    here('talk.mp4'),
    'gradients=s=640x360:r=30:d=1:speed=0.00001:seed=1:c0=teal:c1=gold',
    null,
  );
  const captions = [' Toast', ' and', ' jam'].map((text, index) => ({
    text,
    startMs: index * 150,
    endMs: 150 + index * 150,
  }));
  const clip = {
    id: 'one',
    source: 'talk.mp4',
    segments: [{ startMs: 0, endMs: 500 }],
    captions,
    hook: { text: 'Breakfast' },
  };
  await writeFile(here('plan.json'), JSON.stringify({ version: 1, clips: [clip] }));

  const { child, output, done } = startCli(['studio', 'plan.json', '--template', 'house.json', '--no-open'], {
    cwd: at('work'),
  });
  onTestFinished(() => void child.kill());
  await expect.poll(() => output.stdout, patiently).toMatch(/^http:\/\/localhost:\d+\n/);
  const { page, errors } = await openTab(output.stdout.trim());
  const styleOf = (word: string, property: string) => () =>
    page
      .getByText(word, { exact: true })
      .evaluate((each, name) => getComputedStyle(each).getPropertyValue(name), property);
  const choose = async (from: string, to: string) => {
    await page.getByRole('button', { name: from, exact: true }).first().click();
    await page.keyboard.type(to, { delay: 30 });
    await page.keyboard.press('Enter');
  };
  const type = async (option: string, text: string) => {
    const box = page.getByPlaceholder(`options.${option}`, { exact: true });
    await box.selectText();
    await box.pressSequentially(text, { delay: 30 });
  };
  const goTo = (id: string) => page.locator(`[data-compname="${id}"]`).click();
  await expect.poll(styleOf('Toast', 'font-family'), patiently).toMatch(/^House/);

  // A half-typed value is neither drawn nor saved.
  await type('accentColor', 'cya');
  await page.getByText('The last good value is kept').waitFor();
  expect(await styleOf('Toast', 'color')()).toBe('rgb(255, 224, 27)');
  await expect(saved('house.preset.json')()).rejects.toThrow('ENOENT');
  await page.keyboard.type('n');
  await page.keyboard.press('Tab');
  await choose('Montserrat', 'Bangers');
  const changed = { extends: 'house.json', accentColor: 'cyan', headingFont: 'Bangers' };
  await expect.poll(saved('house.preset.json'), patiently).toEqual(changed);
  expect(await page.getByText(/default props:/).count()).toBe(0);

  await page.locator('[name="showSafeArea"]').click();
  await page.reload();
  await expect.poll(styleOf('Toast', 'color'), patiently).toBe('rgb(0, 255, 255)');
  expect(await page.locator('[data-safe-area]').count()).toBe(0);
  await type('color', '#ff8800');
  await expect.poll(saved('house.preset.json'), patiently).toEqual({ ...changed, color: '#ff8800' });

  // Both presets reload, and the controls follow.
  await edit(here('house.json'), '#ff00ff', '#00ff00');
  await expect.poll(styleOf('jam', 'color'), patiently).toBe('rgb(0, 255, 0)');
  await edit(here('house.preset.json'), 'cyan', 'red');
  await expect.poll(styleOf('Toast', 'color'), patiently).toBe('rgb(255, 0, 0)');
  await expect.poll(() => page.getByPlaceholder('options.accentColor').inputValue()).toBe('red');

  const size = { width: 270, height: 480 };
  const render = ['render', 'plan.json', '--template', 'house.preset.json', '--aspect', '9:16', '--json'];
  const { clips } = JSON.parse((await runCli(render, { cwd: at('work') })).stdout);
  const [rendered] = await readFrames(path.resolve(at('work'), clips[0].files[0].path), size);
  // Studio scales its canvas, so the frame is lifted out of it for a screenshot at its own size.
  const inStudio = async () => {
    const frame = page.locator('[data-picture] > div');
    const window = page.viewportSize()!;
    await page.setViewportSize({ width: window.width, height: 1920 });
    await frame.evaluate((element: HTMLElement) => {
      Object.assign(element.style, { width: '1080px', height: '1920px' });
      Object.assign(element, { popover: 'manual' }).showPopover();
    });
    const picture = await page.screenshot({ clip: { x: 0, y: 0, width: 1080, height: 1920 } });
    await frame.evaluate((element: HTMLElement) => element.hidePopover());
    await page.setViewportSize(window);
    return readScreenshot(picture, size);
  };
  const same = difference(await inStudio(), rendered!);
  await choose('House', 'Anton');
  await expect.poll(styleOf('Toast', 'font-family'), patiently).toMatch(/^Anton/);
  const other = difference(await inStudio(), rendered!);
  // Encoding changes edges a little. Another font differs far more.
  expect(same.mean).toBeLessThan(3);
  expect(same.worst).toBeLessThan(30);
  expect(other.worst).toBeGreaterThan(60);

  // Each template has its own styles and its own preset.
  await page.getByText('Your-templates').click();
  for (const [name, color] of [
    ['red', 'rgb(255, 0, 0)'],
    ['blue', 'rgb(0, 0, 255)'],
  ] as const) {
    await goTo(name);
    await expect.poll(styleOf('Toast', 'color'), patiently).toBe(color);
  }
  await type('hookColor', 'navy');
  await expect
    .poll(saved('blue.preset.json'), patiently)
    .toMatchObject({ extends: 'blue.tsx', hookColor: 'navy' });
  await edit(here('blue.css'), 'blue', 'teal');
  await expect.poll(styleOf('Toast', 'color'), patiently).toBe('rgb(0, 128, 128)');

  await writeTemplate('lime');
  await rename(here('blue.tsx'), here('sea.tsx'));
  await edit(here('red.tsx'), '});', '}');
  await goTo('lime');
  await expect.poll(styleOf('Toast', 'color'), patiently).toBe('rgb(0, 255, 0)');
  await goTo('red');
  await page
    .getByRole('alert')
    .getByText(/red\.tsx:\d+:\d+/)
    .waitFor();
  await goTo('sea');
  await expect.poll(styleOf('Breakfast', 'color'), patiently).toBe('rgb(0, 0, 128)');
  await choose('as spoken', 'Chinese');
  await page.getByText('一朵', { exact: true }).waitFor();

  expect(await saved('sea.preset.json')()).toMatchObject({ extends: 'sea.tsx', hookColor: 'navy' });
  expect(await saved('house.preset.json')()).toEqual({
    ...changed,
    accentColor: 'red',
    color: '#ff8800',
    font: 'Anton',
  });
  expect(errors).toEqual([]);
  child.kill('SIGTERM');
  expect((await done).stderr).toMatch(/--template house\.preset\.json\n.*--template sea\.preset\.json/);
}, 480_000);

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
