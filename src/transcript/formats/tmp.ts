import { formatClock, parseClock } from '../clock.ts';
import { mostLinesMatch, parsePipedText, readLines } from '../reading/read-lines.ts';
import { JOINER } from '../writing/escape-markup.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import { pipedText } from '../writing/piped-text.ts';
import type { TextFormat } from './format.ts';

const LINE = /^(-?\d{1,3}:\d\d:\d\d)[:=](.*)$/;
/** Two more digits after the colon make a timecode with frames. */
const SURE_LINE = /^-?\d{1,3}:\d\d:\d\d[:=](?!\d\d\b)/;

export const tmp: TextFormat = {
  extensions: ['tmp'],
  detect: (head) => mostLinesMatch(head, SURE_LINE),

  read: (text, context) => ({
    drafts: readLines(text, context, (line, place) => {
      const [, start, body = ''] = LINE.exec(line) ?? [];
      return start ? [{ startMs: parseClock(start)!, runs: parsePipedText(body), place }] : undefined;
    }),
  }),

  write: ({ cues }, options) =>
    labelSpeakers(cues, options)
      .map(
        (cue) =>
          `${formatClock(cue.startMs, { decimals: 0 })}:${pipedText(cue).replace(/^(?=\d\d\b)/, JOINER)}\n`,
      )
      .join(''),
};
