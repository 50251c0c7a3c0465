// Times the review page on a three-hour recording: the demo, over and over.
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { chromium, type Page } from 'playwright-core';
import type { Plan } from '../src/clip/schema/plan-schema.ts';
import type { Word } from '../src/text/word.ts';
import { PACKAGE_ROOT } from '../src/files/package-root.ts';
import { withWorkFolder } from '../src/files/with-work-folder.ts';
import { ffmpeg, fileArg } from '../src/media/ffmpeg.ts';
import { findBrowser } from '../src/media/tools/find-browser.ts';
import { probeMedia } from '../src/media/probe/probe-media.ts';
import { startReview } from '../src/review/start-review.ts';

const LENGTH_MS = 3 * 3_600_000;
const CLIPS = 10;
const CLIP_MS = 40_000;
const OPENINGS = 3;

async function writeMaterial(folder: string): Promise<string> {
  const demo = (name: string): string => path.join(PACKAGE_ROOT, 'public/demo', name);
  const { durationMs } = await probeMedia(demo('demo.mp4'));
  const repeats = Math.ceil(LENGTH_MS / durationMs);
  const looped = ['-stream_loop', String(repeats - 1), '-i', fileArg(demo('demo.mp4')), '-c', 'copy'];
  await ffmpeg([...looped, '-movflags', '+faststart', fileArg(path.join(folder, 'long.mp4'))]);

  const once: Word[] = JSON.parse(await readFile(demo('demo.json'), 'utf8'));
  const words = Array.from({ length: repeats }, (_, index) => Math.round(index * durationMs)).flatMap(
    (byMs) => once.map((word) => ({ ...word, startMs: word.startMs + byMs, endMs: word.endMs + byMs })),
  );
  await writeFile(path.join(folder, 'long.json'), JSON.stringify(words));
  const clips = Array.from({ length: CLIPS }, (_, index) => {
    const startMs = Math.round(LENGTH_MS * (0.9 - (0.8 * index) / CLIPS));
    const endMs = startMs + CLIP_MS;
    const captions = words.filter((word) => word.startMs >= startMs && word.endMs <= endMs);
    return {
      id: `clip-${index}`,
      source: 'long.mp4',
      transcript: 'long.json',
      segments: [{ startMs, endMs }],
      captions,
    };
  });
  const file = path.join(folder, 'plan.json');
  await writeFile(file, JSON.stringify({ version: 1, clips } satisfies Plan));
  console.log(`${words.length} words, ${CLIPS} clips`);
  return file;
}

/** Seconds from the start of navigation until an expression is true in the page. */
async function secondsUntil(page: Page, condition: string): Promise<string> {
  const found = await page.waitForFunction(`(${condition}) && performance.now()`);
  return (Number(await found.jsonValue()) / 1000).toFixed(2);
}

/** The milliseconds between frames, in order of size, while the transcript scrolls 60 px on each. */
const SCROLL = `(async () => {
  const list = document.querySelector('.script > *');
  const gaps = [];
  for (let last = await new Promise(requestAnimationFrame); gaps.length < 300; ) {
    list.scrollTop -= 60;
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps.sort((a, b) => a - b);
})()`;

await withWorkFolder(async (folder) => {
  const plan = await writeMaterial(folder);
  const browser = await chromium.launch({ executablePath: (await findBrowser()).executable });
  for (let opening = 1; opening <= OPENINGS; opening++) {
    const review = await startReview(plan);
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(review.url, { waitUntil: 'commit' });
    const [words, picture] = await Promise.all([
      secondsUntil(page, `document.querySelector('.word.played')`),
      secondsUntil(page, `document.querySelector('video')?.readyState >= 2`),
    ]);
    console.log(`Opening ${opening}: transcript after ${words} s, picture after ${picture} s`);
    if (opening === OPENINGS) {
      await page.waitForFunction(`document.querySelectorAll('.clip-card .still').length === ${CLIPS}`);
      const gaps = await page.evaluate<number[]>(SCROLL);
      const at = (share: number): string => gaps[Math.floor(share * gaps.length)]!.toFixed(1);
      console.log(`Scrolling: ${at(0.5)} ms a frame at the median, ${at(0.95)} ms at the 95th percentile`);
    }
    await page.close();
    await review.close();
  }
  await browser.close();
});
