import type { FrameRange } from '../clip/time/timeline.ts';
import { chooseAudioTrack } from '../media/decode/decode-audio.ts';
import type { MediaInfo } from '../media/media-info.ts';
import type { Asset, Item } from './sequence.ts';

export function itemOf(asset: Asset, { from, to }: FrameRange, fields: Partial<Item>): Item {
  const item = {
    asset,
    from,
    to,
    sourceFrame: 0,
    speed: 1,
    tail: 0,
    placements: [],
    channels: [],
    gainDb: 0,
    ...fields,
  };
  return asset.kind === 'still' ? { ...item, sourceFrame: 0, speed: 1 } : item;
}

/** Editors number channels through all of a file's sound tracks. */
export function channelsOf(info: MediaInfo, audioTrack?: number): number[] {
  const chosen = chooseAudioTrack(info, audioTrack);
  const all = info.audio.flatMap((track) => Array.from({ length: track.channels }, () => track));
  return all.flatMap((track, index) => (track === chosen ? index + 1 : []));
}
