import { mkdir, readFile, writeFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { build, preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../src/files/package-root.ts';
import { findBrowser } from '../src/media/tools/find-browser.ts';
import { findFirefox } from '../src/testing/find-firefox.ts';
import { makeRecording } from '../src/testing/numbered-recording.ts';
import { openFirefox, type Tab } from '../src/testing/open-firefox.ts';
import { readScreenshot } from '../src/testing/read-screenshot.ts';
import { difference } from '../src/testing/read-video.ts';
import { scratch } from '../src/testing/scratch.ts';

const at = scratch();
const patiently = { timeout: 60_000 };
const PHONE = { width: 360, height: 640 };
const own = (file: string) => path.join(PACKAGE_ROOT, file);

/** What a page may hold that any template withstands. The first line is from create-vite's stock CSS. */
const HOSTILE = `
  #root { text-align: center; font: 18px/145% system-ui; letter-spacing: 0.18px; color-scheme: light dark }
  html { direction: rtl }
  #root { font-style: italic; font-variant: small-caps; text-transform: lowercase; text-indent: 40px; word-spacing: 30px;
    white-space: pre; color: red; text-shadow: 9px 9px lime; -webkit-text-stroke: 3px blue; writing-mode: vertical-rl }
  div div div { margin: 9px; padding: 7px; border: 4px solid lime; box-sizing: content-box; direction: rtl }
  span { text-decoration: underline; background: blue; font-size: 12px }
  span::after { content: '!' }
  video, img { max-width: 100%; height: auto; border-radius: 50%; filter: invert(1) }`;
/** Rules with classes and ids, which cannot be told from those of a template's own sheet. */
const MORE_HOSTILE = `#root span { color: lime; padding: 20px } #root div div { opacity: 0.8 }`;
const OWN_SHEET = `.own-word { color: rgb(255, 0, 255) } @layer utilities { .layered { padding-top: 3px } }`;

const words = (texts: string[]) =>
  texts.map((text, index) => ({ text, startMs: index * 200, endMs: 200 + index * 200 }));
const clip = {
  id: 'a',
  source: '/talk.mp4',
  segments: [{ startMs: 0, endMs: 2000 }],
  captions: words([' Holds', ' in', ' any', ' page']),
  hook: { text: 'A hook, too' },
  lowerThirds: [{ name: 'Guest', title: 'Visitor', atMs: 0 }],
  progressBar: {},
};

let server: PreviewServer;
let url: string;
beforeAll(async () => {
  await mkdir(at('public'));
  await makeRecording(at('public/talk.mp4'), 'smptehdbars=s=640x360:r=30:d=2', null);
  await writeFile(at('public/plan.json'), JSON.stringify({ version: 1, clips: [clip] }));
  await writeFile(
    at('index.html'),
    `<!doctype html><meta charset="utf-8"><style>${OWN_SHEET}</style><style id="host"></style>
     <div id="root" style="position: fixed; left: 0; top: 0; width: 360px; height: 640px"></div>
     <script type="module" src="${own('src/testing/player-page.tsx')}"></script>`,
  );
  const example = await readFile(own('examples/player/index.html'), 'utf8');
  await writeFile(at('example.html'), example.replace('/src/main.tsx', own('examples/player/src/main.tsx')));
  const config = {
    root: at(),
    logLevel: 'error' as const,
    resolve: {
      alias: {
        'reelwright/browser': own('compositions/browser.ts'),
        'reelwright/template': own('templates/kit.ts'),
      },
    },
    build: {
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: { input: [at('index.html'), at('example.html')] },
    },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  server = await preview(config);
  url = `http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}`;
});
afterAll(() => server.close());

const OPEN: Record<string, () => Promise<Tab | undefined>> = {
  async Chromium() {
    const browser = await chromium.launch({ executablePath: (await findBrowser()).executable });
    const page = await browser.newPage({ viewport: PHONE });
    return {
      goto: (address) => page.goto(address),
      evaluate: (expression) => page.evaluate(expression),
      click: (x, y) => page.mouse.click(x, y),
      screenshot: () => page.screenshot(),
      close: () => browser.close(),
    };
  },
  async Firefox() {
    const executable = await findFirefox();
    return executable ? openFirefox(executable, at('profile'), PHONE) : undefined;
  },
};

describe.each(Object.keys(OPEN))('in %s', (name) => {
  let tab: Tab;
  beforeAll(async () => void (tab = (await OPEN[name]!())!));
  afterAll(() => tab?.close());
  const test = (title: string, run: () => Promise<void>) =>
    it(title, ({ skip }) => (tab ? run() : skip('Firefox is not installed, and could not be.')));

  const soon = (expression: string) => expect.poll(() => tab.evaluate(expression), patiently);
  const show = (fields: object) => tab.evaluate(`show(${JSON.stringify({ clip: { ...clip, ...fields } })})`);
  const look = async () => readScreenshot(await tab.screenshot(), PHONE);
  const TEXT = 'document.body.textContent';
  const VIDEO = "document.querySelector('video')";
  const ALERT = "(document.querySelector('[role=alert]')?.textContent ?? 'none')";
  async function open(css: string, fields: object) {
    await tab.goto(url);
    await tab.evaluate(`document.getElementById('host').textContent = ${JSON.stringify(css)}`);
    await show(fields);
    await soon(TEXT).toContain('A hook, too');
    await soon(`${VIDEO}.readyState >= 2 && !${VIDEO}.seeking`).toBe(true);
  }

  for (const [title, css, fields] of [
    ['a template of the library', HOSTILE + MORE_HOSTILE, {}],
    ['right-to-left text', HOSTILE, { captions: words([' שלום', ' לכל', ' NASA', ' העולם!']) }],
    ['a template with a sheet of its own', HOSTILE, { template: 'own' }],
  ] as const) {
    test(`draws ${title} under hostile styles as on a bare page`, async () => {
      await open('', fields);
      // The green bar of the test card is in the middle of the picture.
      await expect.poll(async () => (await look()).at(180, 20)[1], patiently).toBeGreaterThan(150);
      const bare = await look();
      await open(css, fields);
      await expect
        .poll(async () => difference(await look(), bare).worst, { timeout: 15_000 })
        .toBeLessThan(2);
    });
  }

  test("keeps a template's own rules, and the direction of its text", async () => {
    await open(HOSTILE, { template: 'own', captions: words([' שלום', ' לכל', ' העולם', ' כולו']) });
    const style = "getComputedStyle(document.querySelector('.own-word'))";
    await soon(`[${style}.color, ${style}.paddingTop, ${style}.direction]`).toEqual([
      'rgb(255, 0, 255)',
      '3px',
      'rtl',
    ]);
  });

  test('shows an error until the clip is mended, and tells its listeners', async () => {
    await open('', {});
    for (const [fields, message] of [
      [{ template: 'nope' }, 'no template named "nope"'],
      [{ templateOptions: { font: 'B' } }, 'No font is named "B"'],
      [{ templateOptions: { color: '#f' } }, 'not a colour'],
    ] as const) {
      await show(fields);
      await soon(ALERT).toContain(message);
      await soon('errors.at(-1)').toContain(message);
      await show({});
      await soon(TEXT).toContain('A hook, too');
      await soon(ALERT).toBe('none');
    }
  });

  test('fits the example on a phone in every aspect, and plays it', async () => {
    await tab.goto(`${url}/example.html`);
    await soon(TEXT).toContain('A hook, too');
    const box = "document.querySelector('.reelwright-player').getBoundingClientRect()";
    for (const aspect of ['16:9', '1:1', '4:5', '9:16']) {
      const select = `Object.assign(document.querySelector('select'), { value: '${aspect}' })`;
      await tab.evaluate(`${select}.dispatchEvent(new Event('change', { bubbles: true }))`);
      await soon(`${box}.width / ${box}.height / (${aspect.replace(':', '/')})`).toBeCloseTo(1, 1);
      await soon(`${box}.width`).toBeGreaterThan(280);
      await soon('document.documentElement.scrollWidth').toBeLessThanOrEqual(PHONE.width);
    }
    await tab.click(180, 300);
    await soon(`${VIDEO}.currentTime`).toBeGreaterThan(0.5);
  });
});
