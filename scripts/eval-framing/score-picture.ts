import { frameSize } from '../../src/clip/geometry/aspect.ts';
import { cameraAt } from '../../src/clip/geometry/camera.ts';
import type { Pane } from '../../src/clip/geometry/picture.ts';
import { intersection, overlapShare, toPixels, type Rect, type Size } from '../../src/clip/geometry/rect.ts';
import { faceBox } from '../../src/clip/layouts/geometry.ts';
import { arrange } from '../../src/clip/layouts/lay-out.ts';
import { patchesOver } from '../../src/clip/layouts/screen-panes.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { toFps } from '../../src/clip/time/frame-rate.ts';
import { READABLE } from '../../src/framing/directing/screens/set-slide.ts';
import type { VideoInfo } from '../../src/media/media-info.ts';
import type { Expectation, PictureCase } from './expectation.ts';

export type PictureScore = {
  /** The share of the moments with no fault, and the faults that the others have. */
  right: number;
  faults: string[];
  /** The smallest font size of the text that must be read, in output pixels. */
  textSize?: number;
};

const CHECKS_PER_SECOND = 5;
/** The labels are good to about this share of a box. */
const SLACK = 0.03;

export function scorePicture(truth: PictureCase, clip: ClipProps, video: VideoInfo): PictureScore {
  const missing = (truth.areas ?? []).filter((kind) => !clip.areas?.some((area) => area.kind === kind));
  const always = missing.map((kind) => `no ${kind} area`);
  if (Boolean(clip.audiogram) !== Boolean(truth.isAudiogram))
    always.push(clip.audiogram ? 'an audiogram' : 'no audiogram');
  const { startMs, endMs } = truth.range;
  const fps = toFps(video.rate);
  const sizes: number[] = [];
  const moments = Array.from(
    { length: Math.floor(((endMs - startMs) / 1000) * CHECKS_PER_SECOND) },
    (_, index) => {
      const seconds = startMs / 1000 + (index + 0.5) / CHECKS_PER_SECOND;
      const { panes, patches = [] } = arrange(
        cameraAt(clip.crop!, Math.round(seconds * fps), fps),
        video,
        frameSize('9:16'),
      );
      return [...always, ...faultsOf(truth.at(seconds), panes, patches, video, sizes)];
    },
  );
  return {
    right: moments.filter((faults) => faults.length === 0).length / moments.length,
    faults: [...new Set(moments.flat())],
    textSize: sizes.length > 0 ? Math.min(...sizes) : undefined,
  };
}

function faultsOf(
  expected: Expectation,
  panes: Pane[],
  patches: Rect[],
  source: Size,
  sizes: number[],
): string[] {
  const { shown = [], uncut = [], hidden = [], tiles = [], face } = expected;
  /** How much of a part of the source each pane shows, less what is painted out. */
  const shares = (part: Rect): number[] =>
    panes.map((pane) => {
      const [seen] = patchesOver(pane, [part]);
      const painted = seen ? Math.max(0, ...patches.map((patch) => overlapShare(seen, patch))) : 0;
      return overlapShare(part, pane.from) * (1 - painted);
    });
  const sharesOf = (rect: Rect): number[] => shares(toPixels(rect, source));
  const faults = shown.flatMap((rect): string | string[] => {
    const pane = panes[sharesOf(rect).findIndex((share) => share > 1 - SLACK)];
    if (!pane) return 'not shown';
    if (!rect.fontSize) return [];
    sizes.push((rect.fontSize * source.height * pane.to.height) / pane.from.height);
    return sizes.at(-1)! < READABLE ? 'small text' : [];
  });
  if (uncut.flatMap(sharesOf).some((share) => share > SLACK && share < 1 - SLACK)) faults.push('cut text');
  if (hidden.flatMap(sharesOf).some((share) => share > SLACK / 3)) faults.push('border shown');
  const straddles = ({ from }: Pane): boolean =>
    tiles
      .map((tile) => toPixels(tile, source))
      .some((tile) => intersection(tile, from) && Math.abs(overlapShare(from, tile) - 0.5) < 0.5 - SLACK / 2);
  if (panes.some(straddles)) faults.push('pane crosses a tile');
  if (face) {
    const seen = shares(faceBox(face, source));
    if (!seen.some((share) => share > 0.9)) faults.push('face not shown');
    if (seen.filter((share) => share > 0.1).length > 1) faults.push('face shown twice');
  }
  return faults;
}
