import { mostLinesMatch, parsePipedText, readLines } from '../reading/read-lines.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import { pipedText } from '../writing/piped-text.ts';
import type { TextFormat } from './format.ts';

const LINE = /^\[(-?\d+)\]\[(-?\d*)\](.*)$/;
const tenths = (ms: number): number => Math.round(ms / 100);

export const mpl2: TextFormat = {
  extensions: ['mpl', 'mpl2'],
  detect: (head) => mostLinesMatch(head, LINE),

  read: (text, context) => ({
    drafts: readLines(text, context, (line, place) => {
      const [, start, end, body = ''] = LINE.exec(line) ?? [];
      if (!start) return undefined;
      return [
        {
          startMs: Number(start) * 100,
          endMs: end ? Number(end) * 100 : undefined,
          runs: parsePipedText(body),
          place,
        },
      ];
    }),
  }),

  write: ({ cues }, options) =>
    labelSpeakers(cues, options)
      .map(
        (cue) =>
          `[${tenths(cue.startMs)}][${tenths(cue.endMs)}]${pipedText(cue, (styles) => (styles.includes('i') ? '/' : ''))}\n`,
      )
      .join(''),
};
