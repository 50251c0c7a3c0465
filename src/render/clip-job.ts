import type { LimitFunction } from 'p-limit';
import type { Aspect } from '../clip/geometry/aspect.ts';
import type { FootageBySource } from '../clip/footage.ts';
import type { FrameRate } from '../clip/time/frame-rate.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { Timeline } from '../clip/time/timeline.ts';
import type { MediaInfo } from '../media/media-info.ts';
import type { BrowserKeeper } from './browser/browser-keeper.ts';
import type { Encoding } from './encoding.ts';
import type { CompiledTemplate } from '../style/template-files/compile-template.ts';

/** A clip that has passed every check, with what is known of its recordings. */
export type CheckedClip = {
  clip: ClipProps;
  /** By the `source` that the clip gives. */
  media: Record<string, MediaInfo>;
  footage: FootageBySource;
  /** The ffmpeg filter for its `grade`, if that is a file. */
  lut?: string;
  /** Its font files, by the path that the clip gives. */
  fonts?: Record<string, { file: string; version: string }>;
  /** Its template files, by the `template` that the clip gives. */
  templates?: Record<string, CompiledTemplate>;
  rate: FrameRate;
  timeline: Timeline;
};

/** What an engine needs to draw one clip. */
export type ClipJob = CheckedClip & {
  aspects: Aspect[];
  encoding: Encoding;
  /** An empty folder, removed afterwards. */
  workDir: string;
  browser: BrowserKeeper;
  /** Runs heavy encodes no more at a time than the machine can take. */
  encodeTurn: LimitFunction;
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress: (progress: number) => void;
};

/** The part of a job that the browser needs. */
export type StageJob = CheckedClip & Pick<ClipJob, 'aspects' | 'signal'>;

/** A silent H.264 file that is one stretch of a clip. */
export type VideoPart = { file: string; frames: number };

/** What an engine returns: for each aspect, its parts in order. */
export type DrawnClip = Map<Aspect, VideoPart[]>;
