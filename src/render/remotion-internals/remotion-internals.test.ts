// Each test names one private part of Remotion, and the function of the adapter to mend if an upgrade changes it.
import { openBrowser, RenderInternals, type HeadlessBrowser } from '@remotion/renderer';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { Internals } from 'remotion';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { findBrowser } from '../../media/tools/find-browser.ts';
import {
  browserPid,
  mountScript,
  onBrowserClosed,
  openRawPage,
  pageGlobals,
  serveSite,
  withoutSignalHandlers,
} from './renderer.ts';

const read = (file: string) => readFileSync(path.join(PACKAGE_ROOT, file), 'utf8');
const core = read('node_modules/remotion/dist/esm/index.mjs');
const entry = read('node_modules/@remotion/studio/dist/esm/renderEntry.mjs');
// A template may import @remotion/media, which reads some of the globals too.
const media = read('node_modules/@remotion/media/dist/esm/index.mjs');
const mentions = (code: string, name: string) => new RegExp(`\\b${name}\\b`).test(code);

describe('names on window', () => {
  const globals = Object.keys(pageGlobals({ offthreadPort: 1 }, 1)).filter((name) => name !== 'process');
  test.each(globals)('pageGlobals: a bundle reads window.%s', (name) => {
    expect(mentions(core + entry + media, name)).toBe(true);
  });

  const script = mountScript(
    { id: 'a', props: {}, durationInFrames: 1, fps: 1, width: 2, height: 2 },
    'true',
  );
  const fields = [...script.matchAll(/"(\w+)":/g)].map(([, name]) => name!);
  test.each(['remotion_setBundleMode', ...fields])("mountScript: a bundle's entry point knows %s", (name) => {
    expect(mentions(entry, name)).toBe(true);
  });

  test('pendingDelays: delayRender lists its handles in remotion_delayRenderHandles', () => {
    expect(core.includes('remotion_delayRenderHandles.push(')).toBe(true);
  });

  test('renderFailure and mountScript: cancelRender sets remotion_cancelledError', () => {
    expect(core.includes('remotion_cancelledError = ')).toBe(true);
  });
});

test('SoundTap: Internals.RenderAssetManager is what media elements register with', () => {
  const children = vi.fn(() => null);
  renderToString(createElement(Internals.RenderAssetManager.Consumer, { children }));
  expect(children).toHaveBeenCalledWith(
    expect.objectContaining({ registerRenderAsset: expect.any(Function) }),
  );
});

test("Unmuted: <Freeze> mutes through the timeline context's isInsideFreeze", () => {
  expect(Internals).toHaveProperty('TimelineContext');
  expect(core.includes('isInsideFreeze: true')).toBe(true);
});

test('useStudioProps: Internals.EditorPropsContext holds props and updateProps', () => {
  const children = vi.fn(() => null);
  renderToString(createElement(Internals.EditorPropsContext.Consumer, { children }));
  expect(children).toHaveBeenCalledWith(
    expect.objectContaining({ props: {}, updateProps: expect.any(Function) }),
  );
});

test.each([
  ['components/RenderQueue/actions.js', '/api/update-default-props'],
  ['components/default-props-api.js', '/api/subscribe-to-default-props'],
  ['components/call-api.js', 'fetch(endpoint, {'],
])("takeOverSaving: Studio's %s holds %s", (file, text) => {
  expect(read(`node_modules/@remotion/studio/dist/${file}`)).toContain(text);
});

test('keepStudioLocal: RenderInternals.getPortConfig returns one shared object with a host', () => {
  expect(RenderInternals.getPortConfig(true)).toHaveProperty('host');
  expect(RenderInternals.getPortConfig(false)).toBe(RenderInternals.getPortConfig(true));
});

describe('in a browser', () => {
  const handlers = () => ['SIGINT', 'SIGTERM', 'SIGHUP'].map((signal) => process.listenerCount(signal));
  let browser: HeadlessBrowser;
  let before: number[];
  beforeAll(async () => {
    const { executable, mode } = await findBrowser();
    before = handlers();
    browser = await withoutSignalHandlers(() =>
      openBrowser('chrome', { browserExecutable: executable, chromeMode: mode, logLevel: 'error' }),
    );
  }, 60_000);
  afterAll(() => browser.close({ silent: true }).catch(() => {}));

  test('withoutSignalHandlers: Remotion adds its handlers from a class named BrowserRunner', () => {
    expect(handlers()).toEqual(before);
  });

  test('browserPid: browser.connection sends DevTools commands', async () => {
    expect(process.kill(await browserPid(browser), 0)).toBe(true);
  });

  test('openRawPage: page._client() sends DevTools commands, and wraps their results in `value`', async () => {
    const page = await openRawPage(browser);
    expect(await page.send('Runtime.evaluate', { expression: '6 * 7' })).toMatchObject({
      result: { value: 42 },
    });
  });

  test('serveSite: RenderInternals.prepareServer serves a folder on its offthreadPort', async ({
    onTestFinished,
  }) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'reelwright-site-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(path.join(folder, 'index.html'), '<title>Served</title>');
    writeFileSync(path.join(folder, 'bundle.js'), '');
    const site = await serveSite(folder, 2 ** 20);
    onTestFinished(async () => void (await site.closeServer(true)));
    const page = await openRawPage(browser);
    await page.goto(site, 30_000);
    expect(await page.send('Runtime.evaluate', { expression: 'document.title' })).toMatchObject({
      result: { value: 'Served' },
    });
  });

  test('onBrowserClosed: a silent close emits "closed-silent"', async () => {
    const listener = vi.fn();
    onBrowserClosed(browser, listener);
    await browser.close({ silent: true });
    expect(listener).toHaveBeenCalledOnce();
  });
});

test("only the adapter touches Remotion's private parts", () => {
  const files = ['src', 'compositions', 'templates']
    .flatMap((folder) =>
      readdirSync(path.join(PACKAGE_ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
        path.join(folder, file),
      ),
    )
    .filter((file) => /\.(tsx?|mjs)$/.test(file) && !/remotion-internals|\.test\./.test(file));
  expect(
    files.filter((file) => /Internals\b|\bremotion_\w|\._client\(|BrowserRunner/.test(read(file))),
  ).toEqual([]);
});
