import type { Aspect } from '../clip/geometry/aspect.ts';
import type { BrowserKeeper } from './browser/browser-keeper.ts';
import type { EncodeTurn } from './encode-turns.ts';
import type { Encoding } from './encoding.ts';
import type { CheckedClip } from './checked-clip.ts';

/** What an engine needs to draw one clip. */
export type ClipJob = CheckedClip & {
  aspects: Aspect[];
  encoding: Encoding;
  /** Takes no sprites, parts or sound from the cache. */
  force?: boolean;
  /** Whether its files get covers. */
  cover?: boolean;
  /** An empty folder, removed afterwards. */
  workDir: string;
  browser: BrowserKeeper;
  encodeTurn: EncodeTurn;
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress: (progress: number) => void;
  /** Gets the errors that ffmpeg printed and worked past. */
  onLog?: (log: string) => void;
};

/** A silent H.264 file that is one stretch of a clip. */
export type VideoPart = {
  file: string;
  frames: number;
  /** Files of what the fast engine took from it on the way: its best cover, and some frames as raw tiles. */
  cover?: string;
  tiles?: { file: string; frames: number[] };
  /** Its footage is known not to be all black. */
  isLit?: boolean;
};

/** What an engine returns: for each aspect, its parts in order. */
export type DrawnClip = Map<Aspect, VideoPart[]>;
