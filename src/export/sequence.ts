// A clip as an editor sees it. Every format is written from this, and all its times are frames at its rate.
import type { Size } from '../clip/geometry/rect.ts';
import type { FrameRange } from '../clip/time/timeline.ts';
import type { Counting } from './timecode.ts';

/** One of the user's own files. */
export type Asset = Size & {
  kind: 'video' | 'still' | 'sound';
  file: string;
  name: string;
  /** The file's own rate, and the timecode of its first frame at that rate. */
  timecode: Counting & { frame: number };
  /** The same moment at the sequence's rate. Editors count a source's time from it. */
  origin: number;
  durationInFrames: number;
  /** In all its sound tracks together. */
  channelCount: number;
};

/** Where the whole source picture lies on a frame: its width, and its centre from the frame's, in output pixels. */
export type Placement = { frame: number; width: number; x: number; y: number };

export type Item = FrameRange & {
  asset: Asset;
  /** Counted from the file's first frame. */
  sourceFrame: number;
  /** 0 holds one frame. */
  speed: number;
  /** For this many frames past `to` it plays on, dissolving into the next item. */
  tail: number;
  /** Keyframes with straight lines between them. None if it is not seen. */
  placements: Placement[];
  /** The audio channels that play, counted from 1. */
  channels: number[];
  gainDb: number;
};

export type Marker = FrameRange & { name: string; note: string };
export type Caption = FrameRange & { text: string };

export type Sequence = Counting & {
  name: string;
  size: Size;
  durationInFrames: number;
  /** The cut itself, with no gaps. */
  main: Item[];
  /** Tracks of other cameras, B-roll and images, from the bottom up. */
  overlays: Item[][];
  sounds: Item[][];
  /** How many of the first tracks of `sounds` are the recording's own microphones. */
  microphones: number;
  captions: Caption[];
  markers: Marker[];
  language?: string;
};

export const isSeen = (item: Item): boolean => item.placements.length > 0;
export const isHeard = (item: Item): boolean => item.channels.length > 0;

export const assetsOf = ({ main, overlays, sounds }: Sequence): Asset[] => [
  ...new Set([main, ...overlays, ...sounds].flat().map(({ asset }) => asset)),
];

/** The source frames that an item plays in so many of its own. */
export const framesPlayed = ({ speed }: Item, frames: number): number => Math.round(frames * speed);
