import { execFile } from 'node:child_process';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import type { ClipProps, Plan } from '../clip/schema/plan-schema.ts';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { findBrowser } from '../media/tools/find-browser.ts';
import { startReview, type Review, type ReviewOptions } from '../review/start-review.ts';
import { beeps, makeRecording, numberedPicture } from './numbered-recording.ts';
import { scratch } from './scratch.ts';
import { spokenWords } from './spoken-words.ts';

export const WORDS = spokenWords(
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen',
);

/** Plays "three" to "eight" of a recording whose frames are numbered, and whose right side is red. */
export const CLIP: ClipProps = {
  id: 'first',
  title: 'First',
  source: '../talk.mp4',
  transcript: '../talk.json',
  segments: [{ startMs: 900, endMs: 3900 }],
  captions: WORDS.slice(2, 8),
};

/** Opens plans in the real page, in Chromium. Call it at the top level of a test file. */
export function reviewFixture() {
  const at = scratch();
  let browser: Browser;
  const pages: Page[] = [];
  const servers: { review: Review }[] = [];
  const faults: string[] = [];
  let count = 0;

  beforeAll(async () => {
    const picture = `${numberedPicture('30', 8, '640x360')},drawbox=x=iw*0.72:w=iw*0.28:y=0:h=ih:c=red:t=fill`;
    [browser] = await Promise.all([
      findBrowser().then(({ executable }) => chromium.launch({ executablePath: executable })),
      promisify(execFile)(process.execPath, [
        path.join(PACKAGE_ROOT, 'scripts/build-review-page.mjs'),
        at('page'),
      ]),
      makeRecording(at('talk.mp4'), picture, beeps(8)),
      writeFile(at('talk.json'), JSON.stringify(WORDS)),
    ]);
  });
  afterEach(async () => {
    for (const page of pages.splice(0)) await page.close();
    for (const { review } of servers.splice(0)) await review.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  async function open(clips: ClipProps[]) {
    const file = at(`plan${count++}`, 'plan.json');
    await mkdir(path.dirname(file));
    await writeFile(file, JSON.stringify({ version: 1, clips }));
    return serve(file, file);
  }

  /** Starts a server on a plan or a folder. `file` is the plan that `saved` reads. */
  async function serve(target: string, file: string, options: ReviewOptions = {}) {
    const start = (port?: number) => startReview(target, { ...options, port, pageFolder: at('page') });
    const server = { review: await start() };
    const { url } = server.review;
    servers.push(server);
    return {
      ...(await openTab(url, file)),
      secondTab: () => openTab(url, file),
      async restart() {
        await server.review.close();
        server.review = await start(Number(new URL(url).port));
      },
    };
  }

  async function openTab(url: string, file: string) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(url)) faults.push(request.url());
    });
    pages.push(page);
    await page.goto(url);

    const read = async (name = 'plan.json'): Promise<Plan> =>
      JSON.parse(await readFile(path.join(path.dirname(file), name), 'utf8'));
    return {
      ...{ page, file, read },
      word: (text: string) => page.getByRole('option', { name: text, exact: true }),
      field: (name: string) => page.getByRole('textbox', { name, exact: true }),
      button: (name: string) => page.getByRole('button', { name, exact: true }),
      choose: (name: string) => page.getByRole('radio', { name, exact: true }).click(),
      /** Waits until the page can play, and so knows the recording. */
      ready: () => page.locator('.picture video').first().waitFor({ state: 'attached' }),
      /** The plan's clips, once the page says that they are saved. */
      saved: () =>
        page
          .getByText('Saved', { exact: true })
          .waitFor()
          .then(async () => (await read()).clips),
      async drag(selector: string, by: { x?: number; y?: number }) {
        const { x, y, width, height } = (await page.locator(selector).first().boundingBox())!;
        await page.mouse.move(x + width / 2, y + height / 2);
        await page.mouse.down();
        await page.mouse.move(x + width / 2 + (by.x ?? 0), y + height / 2 + (by.y ?? 0), { steps: 3 });
        await page.mouse.up();
      },
    };
  }
  return { at, open, serve };
}
