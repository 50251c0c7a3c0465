import { InputError } from '../../../errors.ts';

/** The file is text with no times. It can be read with `wordsPerMinute`, and then aligned to the sound. */
export class UntimedError extends InputError {
  constructor(file: string) {
    super(
      `${file} has no time stamps, and is in no subtitle format that Reelwright reads.\n` +
        'Export it with times (SRT, WebVTT or JSON). If it is a plain script, time it at a steady pace: ' +
        'reelwright subs convert FILE --to srt --wpm 150\nOr add options.align to time it by the recording.',
    );
  }
}
