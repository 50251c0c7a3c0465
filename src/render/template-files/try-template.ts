import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import pLimit from 'p-limit';
import { aspectOfSize, canvasSize, frameSize, type Aspect } from '../../clip/geometry/aspect.ts';
import { even } from '../../clip/geometry/rect.ts';
import { clipForAspect } from '../../clip/schema/clip-for-aspect.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { buildTimeline } from '../../clip/time/timeline.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { probeStill } from '../../media/probe/probe-still.ts';
import type { ClipJob, DrawnClip } from '../clip-job.ts';
import { NeedsRemotionEngine } from '../fast/draw-sprites.ts';
import { renderFast } from '../fast/render-fast.ts';
import { renderWithRemotion } from '../render-with-remotion.ts';
import { rendererFingerprint } from '../renderer-fingerprint.ts';
import { writeTestGround } from './test-ground.ts';
import { TRIAL, trialClip } from './trial-clip.ts';
import { worstBlock, type WorstBlock } from './worst-block.ts';

/** The trial's frames are this share of the canvas. */
const SCALE = 1 / 3;
/** Frames are compared at this share of it, since the engines round the colour at a letter's edge differently. */
const COMPARED = 1 / 9;
/** Of 255, in the worst block. The edges of letters and of turned footage stay under it; a lost effect does not. */
const TOLERANCE = 22;

/** Clips that share a template wait for its one trial. */
const turn = pLimit(1);

/**
 * Has both engines draw a few frames of each template file over a test ground, and throws `NeedsRemotionEngine` if
 * they differ. The result is cached for that version of the template, its options and the renderer.
 */
export async function tryTemplates(job: ClipJob): Promise<void> {
  for (const aspect of job.aspects) {
    const clip = trialClip(clipForAspect(job.clip, aspect));
    const template = job.templates?.[clip.template ?? ''];
    if (!template) continue;
    const { width, height } = canvasSize(frameSize(aspect));
    const small = aspectOfSize({ width: even(width * SCALE), height: even(height * SCALE) });
    const key = fingerprint(clip, small, template.fingerprint, rendererFingerprint());
    const file = await turn(() =>
      cachedFile(['trials', `${key}.json`], async (made) =>
        writeFile(made, JSON.stringify(await compare(job, clip, small))),
      ),
    );
    const { difference, x, y } = JSON.parse(await readFile(file, 'utf8')) as WorstBlock;
    if (difference <= TOLERANCE) continue;
    throw new NeedsRemotionEngine(
      `The template "${clip.template}" looks different on the fast engine than in a browser, ` +
        `most of all near x ${Math.round(x / COMPARED)}, y ${Math.round(y / COMPARED)} of ${width}x${height}`,
    );
  }
}

function compare(job: ClipJob, clip: ClipProps, aspect: Aspect): Promise<WorstBlock> {
  return withWorkFolder(async (workDir) => {
    const ground = path.join(workDir, TRIAL.source);
    await writeTestGround(ground);
    const media = await probeStill(ground);
    const { width, height } = media.video!;
    const trial: ClipJob = {
      ...job,
      ...{
        clip,
        workDir,
        aspects: [aspect],
        lut: undefined,
        cover: false,
        onLog: undefined,
        onProgress() {},
      },
      media: { [TRIAL.source]: media },
      footage: { [TRIAL.source]: { kind: 'still', width, height, fps: TRIAL.fps, files: [] } },
      rate: { numerator: TRIAL.fps, denominator: 1 },
      timeline: buildTimeline(clip, TRIAL.fps),
      encoding: { quality: 'high' },
    };
    const canvas = canvasSize(frameSize(aspect));
    const size = { width: Math.round(canvas.width * COMPARED), height: Math.round(canvas.height * COMPARED) };
    const shrink = `scale=${size.width}:${size.height}:flags=area+full_chroma_int`;
    const pixelsOf = async (drawn: DrawnClip): Promise<Buffer> => {
      const parts: Buffer[] = [];
      for (const { file } of drawn.get(aspect)!) {
        const toRgb = ['-i', fileArg(file), '-vf', shrink, '-f', 'rawvideo', '-pix_fmt', 'rgb24', 'pipe:1'];
        parts.push((await ffmpeg(toRgb, { signal: job.signal })).stdout);
      }
      return Buffer.concat(parts);
    };
    const fast = await pixelsOf(await renderFast(trial));
    return worstBlock(fast, await pixelsOf(await renderWithRemotion(trial)), size);
  });
}
