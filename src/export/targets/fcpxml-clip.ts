import type { FrameRate } from '../../clip/time/frame-rate.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import { framesPlayed, isHeard, isSeen, type Item, type Placement, type Sequence } from '../sequence.ts';
import { decimal, element, type Element } from './xml.ts';

type Position = FrameRange & { ref: string; offset: string; lane?: number; attached?: Element[] };

export const assetId = (index: number): string => `asset-${index + 1}`;

/** An exact fraction: a frame at 29.97 is `1001/30000s`. */
export const seconds = (frames: number, { numerator, denominator }: FrameRate): string =>
  frames === 0 ? '0s' : `${frames * denominator}/${numerator}s`;

/** A frame of the sequence in the item's own time, which starts at its source's timecode and ignores its speed. */
export const localFrame = (item: Item, frame: number): number =>
  item.asset.origin + item.sourceFrame + frame - item.from;

/** Children are in the order of the DTD, since Final Cut Pro refuses a file in any other. */
export function clipElement(
  item: Item,
  sequence: Sequence,
  { from, to, ref, offset, lane, attached }: Position,
): Element {
  const { asset, channels, gainDb } = item;
  const times = {
    start: seconds(localFrame(item, from), sequence.rate),
    duration: seconds(to - from, sequence.rate),
  };
  const shared = { name: asset.name, lane, offset, ...times };
  const transform = isSeen(item) && transformElement(item, sequence);
  if (asset.kind === 'still') {
    return element(
      'clip',
      shared,
      transform,
      element('video', { ref, offset: times.start, ...times }),
      attached,
    );
  }
  const srcEnable =
    asset.kind === 'video' && !isSeen(item)
      ? 'audio'
      : asset.kind === 'video' && !isHeard(item)
        ? 'video'
        : undefined;
  const isSilenced = asset.kind === 'sound' && !isHeard(item);
  return element(
    'asset-clip',
    {
      ref,
      ...shared,
      srcEnable,
      enabled: isSilenced ? 0 : undefined,
      tcFormat: asset.timecode.dropFrame ? 'DF' : 'NDF',
    },
    item.speed !== 1 && timeMap(item, sequence),
    transform,
    gainDb !== 0 && element('adjust-volume', { amount: `${gainDb}dB` }),
    attached,
    isHeard(item) &&
      channels.length < asset.channelCount &&
      element('audio-channel-source', { srcCh: channels.join(', ') }),
  );
}

/** It runs a little past the item, whose last frame DaVinci Resolve shows black if the map ends with it. */
function timeMap(item: Item, { rate }: Sequence): Element {
  const start = localFrame(item, item.from);
  const points = [0, item.to - item.from + item.tail + 4].map((frames) =>
    element('timept', {
      time: seconds(start + frames, rate),
      value: seconds(start + framesPlayed(item, frames), rate),
      interp: 'linear',
    }),
  );
  return element('timeMap', {}, points);
}

/** Scale 1 is the picture fitted inside the frame. Position is in hundredths of the frame's height, upwards. */
function transformElement(item: Item, { size, rate }: Sequence): Element {
  const fitted = Math.min(size.width, (size.height * item.asset.width) / item.asset.height);
  const valuesOf = ({ width, x, y }: Placement): { position: string; scale: string } => ({
    position: [x, -y].map((pixels) => decimal((100 * pixels) / size.height)).join(' '),
    scale: `${decimal(width / fitted)} ${decimal(width / fitted)}`,
  });
  if (item.placements.length === 1) return element('adjust-transform', valuesOf(item.placements[0]!));
  const params = (['position', 'scale'] as const).map((name) => {
    const keyframes = item.placements.map((placement) =>
      element('keyframe', {
        time: seconds(localFrame(item, placement.frame), rate),
        value: valuesOf(placement)[name],
        curve: 'linear',
      }),
    );
    return element('param', { name }, element('keyframeAnimation', {}, keyframes));
  });
  return element('adjust-transform', {}, params);
}
