import { z } from 'zod';
import { sourceOptions } from './groups/source.ts';
import { option, type Given, type Merged, type SettingsOf } from './option.ts';
import { CLIP_OPTIONS, PLAN_OPTIONS } from './plan-options.ts';
import { must, name, wholeNumber } from './value-schemas.ts';

/** Which of many recordings are taken, and when. */
export const batchOptions = {
  latest: option(wholeNumber.min(1, must('be 1 or more')), {
    help: 'Take only this many of the newest recordings of each folder or feed.',
    byDefault: 'all of a folder, and 1 of a feed',
    flag: { value: '<n>' },
  }),
  watch: option(z.boolean(), {
    help: 'Keep running, and take each new recording of a folder or feed.',
  }),
  settle: option(z.number().min(0.1).max(3600), {
    help: 'With options.watch, how many seconds a file must have stopped growing.',
    default: 5,
    flag: { value: '<seconds>' },
  }),
};

const source = {
  ...PLAN_OPTIONS.source,
  media: option(z.union([name, z.array(name).min(1)], must('be a name or a list of them')), {
    help: 'Recordings, folders of them or podcast feeds: files or links.',
    required: true,
    flag: false,
    path: sourceOptions.media.path,
    project: false,
  }),
};

export const PLAN_BATCH_OPTIONS = { ...PLAN_OPTIONS, source, batch: batchOptions };
export const BATCH_OPTIONS = { ...CLIP_OPTIONS, source, batch: batchOptions };

export type PlanBatchOptions = Given<Merged<typeof PLAN_BATCH_OPTIONS>>;
export type BatchOptions = Given<Merged<typeof BATCH_OPTIONS>>;
/** Without `render`, the recordings are only planned. */
export type BatchSettings = SettingsOf<typeof PLAN_BATCH_OPTIONS> & Partial<SettingsOf<typeof BATCH_OPTIONS>>;
