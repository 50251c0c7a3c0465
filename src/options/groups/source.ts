import { z } from 'zod';
import { MAX_TRACKS } from '../../clip/tracks/schema.ts';
import { option, type Resolved } from '../option.ts';
import { must, name, transcriptOrFile, wholeNumber } from '../value-schemas.ts';

/** The recording, and the words that come with it. */
export const sourceOptions = {
  media: option(name, {
    help: 'The recording: a file, or a link to download.',
    required: true,
    flag: false,
    path: {},
    project: false,
  }),
  transcript: option(transcriptOrFile, {
    help: 'A transcript or subtitles, in any format.',
    byDefault: 'a file of the same name, subtitles in the recording, or else its speech',
    flag: { value: '<file>' },
    path: {},
  }),
  encoding: option(z.string(), {
    help: "The transcript's encoding, if it is guessed wrongly.",
    flag: { value: '<name>' },
    service: true,
  }),
  audioTrack: option(wholeNumber.min(1, must('be 1 or more')), {
    help: 'Which sound track to use, counted from 1.',
    flag: { value: '<n>' },
    service: true,
  }),
  strict: option(z.boolean(), {
    help: 'Fail on a damaged recording or transcript, or a failing model, instead of working around it.',
    service: true,
  }),
  fps: option(z.number().positive(), {
    help: 'The frame rate of a transcript that counts frames and does not state one.',
    byDefault: "the recording's",
    flag: { value: '<rate>' },
    service: true,
  }),
  wordsPerMinute: option(z.number().positive(), {
    help: 'Time a transcript of plain text at this pace.',
    flag: false,
  }),
};

/** The recording's other files, for the jobs that write a plan. */
export const trackOptions = {
  track: option(z.array(name).max(MAX_TRACKS - 1), {
    help: 'Another camera, microphone or screen of the same recording. It is put in step by its sound, or FILE@SECONDS says how much later it starts.',
    flag: { value: '<file[@seconds]>', repeatable: true },
    path: {},
  }),
};

export type SourceSettings = Resolved<typeof sourceOptions>;
