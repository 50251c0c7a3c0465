import type { FrameRate } from '../clip/time/frame-rate.ts';

export type VideoInfo = {
  streamIndex: number;
  codec: string;
  pixelFormat: string;
  /** As displayed: upright, in square pixels, and even. */
  width: number;
  height: number;
  /** Whether the decoded picture, once upright, must be scaled to that size. */
  needsScaling: boolean;
  rotated: boolean;
  /** Whether the container asks for a crop, which ffmpeg reports and applies from 7.1 on. */
  cropped: boolean;
  /** Whether keyframes of several sizes were seen. Frames are fitted to `width` and `height` in any case. */
  changesSize: boolean;
  /** Whether the file has another picture stream, which a player might show instead. */
  hasRivals: boolean;
  interlaced: boolean;
  /** The mean rate of the stream. */
  sourceFps: number;
  constantRate: boolean;
  /** The rate of a clip made from it. */
  rate: FrameRate;
  /** From the first frame to the end of the last. */
  durationMs: number;
  /** ffmpeg's names. `matrix` is guessed from the size where the file does not say, as players do. */
  color: { matrix: string; tagged: boolean; transfer?: string; primaries?: string; fullRange: boolean };
};

/** "one-sided" is a voice in one channel, or a microphone on each. */
export type ChannelFault = { kind: 'one-sided' } | { kind: 'out-of-phase'; louder: 0 | 1 };

export type AudioInfo = {
  streamIndex: number;
  codec: string;
  channels: number;
  /** At the start; it may change. */
  sampleRate?: number;
  isDefault: boolean;
  label?: string;
  /** Whether this is the track to use when none is asked for. */
  isChosen?: boolean;
  /** Whether it seems to hold speech that the chosen track lacks. */
  hasOtherSpeech?: boolean;
  /** Decoding mends it. */
  fault?: ChannelFault;
};

export type MediaInfo = {
  /** Absolute. */
  file: string;
  /** The user's own file, where `file` is a copy of it in the cache. */
  original?: string;
  /** ffmpeg's name for it, or "still" for an image, whose `file` is then a copy named after its fingerprint. */
  container: string;
  /** The time stamp that source time counts from: that of the first frame, or with no picture the first sound. */
  originSeconds: number;
  durationMs: number;
  /** Null for sound alone; cover art does not count. */
  video: VideoInfo | null;
  audio: AudioInfo[];
  /** Whether its time stamps jump. Everything but `file` then describes the copy that `decodedFile` gives. */
  isJoined?: boolean;
  /** What is odd about its picture or length. Each follows the file's name and a colon. */
  notes?: string[];
  /** For a recording in several files: their mix, which `decodeAudio` gives in place of this file's own sound. */
  mix?: MediaInfo;
};
