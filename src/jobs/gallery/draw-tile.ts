import sharp from 'sharp';
import { findTemplate } from '../../../templates/index.ts';
import { styleOf } from '../../../templates/style.ts';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { buildTimeline, nearestFrame } from '../../clip/time/timeline.ts';
import { fieldPath } from '../../clip/schema/validate.ts';
import type { BrowserKeeper } from '../../render/browser/browser-keeper.ts';
import { checkClip } from '../../render/check-clip.ts';
import { drawStills } from '../../render/draw-stills.ts';
import { applyStyle, type ClipStyle } from '../../style/apply-style.ts';
import type { Backdrop } from './choose-backdrop.ts';
import { sampleWords, WORD_MS } from './sample-words.ts';

type Tile = {
  label: string;
  style: ClipStyle;
  backdrop: Backdrop;
  text: string;
  aspect: Aspect;
  browser: BrowserKeeper;
  signal: AbortSignal;
};

/** Into a word: a sweep is half way, and an entrance is nearly over. */
const SWEEPING_MS = 170;
const ARRIVING_MS = 110;

/** One template on the backdrop, as a PNG, at the moment that shows most of how it moves. */
export async function drawTile({
  label,
  style,
  backdrop,
  text,
  aspect,
  browser,
  signal,
}: Tile): Promise<Buffer> {
  const { startMs } = backdrop.clip.segments[0]!;
  const captions = sampleWords(text, startMs);
  const lengthMs = (captions.length + 1) * WORD_MS;
  const checked = await checkClip(
    applyStyle(backdrop.clip, style, '.'),
    { folder: '.', nameOf: (field) => `${label}: ${fieldPath(field)}` },
    signal,
  );
  // After the check, since the words may run past the end of the recording, of which nothing more is read.
  const clip: ClipProps = {
    ...checked.clip,
    segments: [{ startMs, endMs: startMs + lengthMs }],
    captions,
    hook: { text: label, position: 'top', durationMs: lengthMs },
  };
  const timeline = buildTimeline(clip, checked.timeline.fps);

  const { wordEntrance } = styleOf(
    findTemplate(style.template)?.options.parse(style.options) ?? style.options,
  );
  const last = (captions.length - 1) * WORD_MS;
  const atMs = wordEntrance === 'none' ? Math.max(0, last - WORD_MS) + SWEEPING_MS : last + ARRIVING_MS;
  const footage = `url(data:image/png;base64,${backdrop.picture.toString('base64')}) center 30% / cover`;
  const stills = await browser.withStage({ ...checked, clip, timeline, aspects: [aspect], signal }, (stage) =>
    drawStills(stage, aspect, [nearestFrame(atMs, timeline.fps)], footage),
  );
  return sharp(backdrop.picture)
    .composite(stills.map(({ strip }) => ({ input: strip })))
    .png()
    .toBuffer();
}
