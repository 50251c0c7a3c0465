import sharp from 'sharp';
import { afterAll } from 'vitest';
import { frameSize, type Aspect } from '../clip/geometry/aspect.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { buildTimeline } from '../clip/time/timeline.ts';
import { createBrowserKeeper } from '../render/browser/browser-keeper.ts';
import { drawStills } from '../render/draw-stills.ts';

/** One frame of one layer, as RGBA. */
export type Still = { data: Buffer; width: number; height: number };
type IsInk = (red: number, green: number, blue: number, alpha: number) => boolean;

const FPS = 30;

/** Draws the layers of clips with no recording and no encoding, in one browser for the whole test file. */
export function testStage() {
  const browser = createBrowserKeeper();
  afterAll(() => browser.close());

  /** For each aspect, each layer's stills, bottom layer first. */
  function drawLayers(fields: Partial<ClipProps>, aspects: Aspect[], frames: number[]) {
    const clip = { id: 'a', source: 'a.mp4', segments: [{ startMs: 0, endMs: 4000 }], ...fields };
    const job = {
      ...{
        clip,
        aspects,
        media: {},
        timeline: buildTimeline(clip, FPS),
        signal: new AbortController().signal,
      },
      footage: { 'a.mp4': { width: 1920, height: 1080, fps: FPS, files: [] } },
      rate: { numerator: FPS, denominator: 1 },
    };
    return browser.withStage(job, async (stage) => {
      const drawn: Still[][][] = [];
      for (const aspect of aspects) {
        const strips = await drawStills(stage, aspect, frames);
        drawn.push(await Promise.all(strips.map(({ strip }) => cutStrip(strip, aspect, frames.length))));
      }
      return drawn;
    });
  }
  return { drawLayers };
}

async function cutStrip(strip: Buffer, aspect: Aspect, count: number): Promise<Still[]> {
  const size = frameSize(aspect);
  const bytes = size.width * size.height * 4;
  const data = await sharp(strip).ensureAlpha().raw().toBuffer();
  return Array.from({ length: count }, (_, at) => ({
    ...size,
    data: data.subarray(at * bytes, (at + 1) * bytes),
  }));
}

/** The pixels that count as ink: how many, and their outermost columns and rows. The last of a shadow does not. */
export function inkOf({ data, width }: Still, isInk: IsInk = (...[, , , alpha]) => alpha > 40) {
  const ink = { count: 0, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 0 || !isInk(data[at]!, data[at + 1]!, data[at + 2]!, data[at + 3]!)) continue;
    const x = (at / 4) % width;
    ink.count++;
    ink.left = Math.min(ink.left, x);
    ink.right = Math.max(ink.right, x);
    ink.bottom = (at / 4 - x) / width;
    ink.top = Math.min(ink.top, ink.bottom);
  }
  return ink;
}

export const isRed: IsInk = (red, green, blue, alpha) => alpha > 128 && red > 180 && green + blue < 120;
export const isBlue: IsInk = (red, green, blue, alpha) => alpha > 128 && blue > 180 && red + green < 120;

/** Captions from tokens, each as long as the next. */
export const spoken = (tokens: string[], wordMs = 200) =>
  tokens.map((text, index) => ({ text, startMs: index * wordMs, endMs: (index + 1) * wordMs }));
