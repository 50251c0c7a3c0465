import type { Aspect } from '../clip/geometry/aspect.ts';
import type { FootageBySource } from '../clip/footage.ts';
import type { FrameRate } from '../clip/time/frame-rate.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { Timeline } from '../clip/time/timeline.ts';
import type { MediaInfo } from '../media/media-info.ts';
import type { CompiledTemplate } from '../style/template-files/compile-template.ts';

/** A clip that has passed every check, with what is known of its recordings. */
export type CheckedClip = {
  clip: ClipProps;
  /** As its plan has it, before presets and any restyling. */
  planned?: ClipProps;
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

/** The part of a job that the browser needs. */
export type StageJob = CheckedClip & { aspects: Aspect[]; signal: AbortSignal };
