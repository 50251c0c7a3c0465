import { z } from 'zod';
import { InputError } from '../../errors.ts';
import { option, type Resolved } from '../option.ts';
import { parseRange } from '../parse-range.ts';
import { must, name, phrase, timeRange, typedList, typedRange, wholeNumber } from '../value-schemas.ts';
import { outputOptions } from './output.ts';

export const MOST_CLIPS = 200;
export const LONGEST_SECONDS = 3600;
export const MOST_RANGES = 1000;
const USUAL_SECONDS = { min: 30, max: 90 };

const seconds = z.number().max(LONGEST_SECONDS, must(`be ${LONGEST_SECONDS} seconds or less`));

/** How moments are chosen from a transcript. */
export const highlightOptions = {
  count: option(wholeNumber.min(1, must('be 1 or more')).max(MOST_CLIPS, must(`be ${MOST_CLIPS} or less`)), {
    help: 'How many clips to pick, at most.',
    default: 5,
    flag: { value: '<n>' },
    service: true,
  }),
  min: option(seconds.min(0, must('not be negative')), {
    help: 'The shortest finished clip, in seconds.',
    byDefault: `${USUAL_SECONDS.min}, or half of options.max if that is under 40`,
    flag: { value: '<seconds>' },
    service: true,
  }),
  max: option(seconds.min(1, must('be 1 second or more')), {
    help: 'The longest finished clip, in seconds.',
    byDefault: `${USUAL_SECONDS.max}, or 1.5 times options.min if that is more`,
    flag: { value: '<seconds>' },
    service: true,
  }),
  about: option(phrase, {
    help: 'Pick clips about this, such as "pricing".',
    flag: { value: '<subject>' },
    service: true,
  }),
  speaker: option(phrase, {
    help: 'Pick clips in which this speaker, as the transcript names them, does nearly all the talking.',
    flag: { value: '<name>' },
    service: true,
  }),
  exclude: option(z.array(timeRange).max(MOST_RANGES), {
    help: 'Stretches that no clip may touch, such as 0-2:30.',
    flag: {
      value: '<a-b>',
      repeatable: true,
      read: (texts) => texts.map((text) => parseRange(text, '--exclude')),
    },
    service: typedList(z.array(typedRange).max(MOST_RANGES)),
  }),
  coldOpen: option(z.boolean(), { help: "Play each clip's best line first.", service: true }),
};

/** Which parts of a recording become clips. */
export const selectOptions = {
  range: option(z.array(timeRange).max(MOST_RANGES), {
    help: 'Make one clip of each of these stretches, such as 83.9-96.4 or 1:23-1:36, instead of choosing.',
    flag: { value: '<a-b>', repeatable: true, read: (texts) => texts.map((text) => parseRange(text)) },
    service: typedList(z.array(typedRange).max(MOST_CLIPS)),
  }),
  ranges: option(name, {
    help: "Make one clip of each row of this spreadsheet or list of an editor's markers, with its title, hook and template.",
    flag: { value: '<file>' },
    path: {},
  }),
  more: option(z.boolean(), {
    help: 'Keep the clips that were made from this recording in options.out, and find others that do not repeat them.',
  }),
  mode: option(z.enum(['clips', 'summary', 'cleanup', 'scenes']), {
    help: '"summary" joins passages into one clip, "cleanup" tightens the whole recording, and "scenes" makes a reel from shots and loudness.',
    default: 'clips',
    flag: { value: '<mode>' },
    service: true,
  }),
  ...highlightOptions,
  firstPass: option(z.boolean(), {
    help: "With no transcript, choose clips from a quick model's words, and give only the clips to options.model.",
    byDefault: 'where it saves time',
    flag: { negated: 'Transcribe all of the recording with options.model before choosing.' },
    service: true,
  }),
  platform: outputOptions.platform,
};

export type SelectSettings = Resolved<typeof selectOptions>;

/** Refuses ways of choosing that contradict each other. */
export function checkSelect({ range, ranges, more, mode }: SelectSettings): void {
  if (range?.length && ranges)
    throw new InputError('options.range and options.ranges each list the clips.\nLeave one of them out.', {
      field: 'options.ranges',
    });
  const usesAll = mode === 'cleanup' || mode === 'scenes';
  const fixed = range?.length
    ? 'options.range'
    : ranges
      ? 'options.ranges'
      : usesAll && `options.mode: "${mode}"`;
  if (more && fixed)
    throw new InputError(
      `options.more chooses by the words, which ${fixed} does not do.\nLeave one of them out.`,
      {
        field: 'options.more',
      },
    );
}

/** The shortest and longest clip, in seconds. One that was left out makes room for the other. */
export function clipLengths(given: { min?: number; max?: number }): { min: number; max: number } {
  const max = given.max ?? Math.min(LONGEST_SECONDS, Math.max(USUAL_SECONDS.max, (given.min ?? 0) * 1.5));
  const min = given.min ?? (max < 40 ? max / 2 : USUAL_SECONDS.min);
  if (min <= max) return { min, max };
  throw new InputError(
    `options.min is ${min} s, which is more than options.max, ${max} s.\nLower the one or raise the other.`,
    { field: 'options.min' },
  );
}
