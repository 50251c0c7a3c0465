import { z } from 'zod';
import { aspectSchema } from '../clip/geometry/aspect.ts';
import { TARGETS, type TargetName } from './targets/targets.ts';

export const exportOptionsSchema = z.object({
  to: z.enum(Object.keys(TARGETS) as TargetName[]),
  /** The folder for the results. By default, that of the first plan. */
  out: z.string().min(1).optional(),
  /** For formats that hold the crop, which get a timeline for each. All three by default. */
  aspect: z.array(aspectSchema).min(1).optional(),
  /** Exports only the clips with these ids. */
  only: z.array(z.string()).optional(),
  /** How to count 29.97 and 59.94. By default as the recording's own timecode does, or else drop-frame. */
  timecode: z.enum(['drop', 'non-drop']).optional(),
  /** What the paths of a plan given as an object are relative to. By default, the working folder. */
  baseDir: z.string().min(1).optional(),
});

export type ExportOptions = z.input<typeof exportOptionsSchema>;
