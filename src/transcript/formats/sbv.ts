import { formatClock, parseClock } from '../clock.ts';
import { parseMarkup } from '../reading/parse-markup.ts';
import { readTimedBlocks, type Timing } from '../reading/timed-blocks.ts';
import { defuseMarkup, JOINER } from '../writing/escape-markup.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import type { TextFormat } from './format.ts';

const clock = (ms: number): string => formatClock(ms, { hourDigits: 1 });

function timing(line: string): Timing | null | undefined {
  if (!/^-?\d+:\d\d:\d\d\.\d+ ?, ?[^\s,]*$/.test(line)) return undefined;
  const [startMs, endMs] = line.split(',').map(parseClock);
  return startMs === undefined || endMs === undefined ? null : { startMs, endMs };
}

/** YouTube's SBV, and SubViewer 2, which it comes from. */
export const sbv: TextFormat = {
  extensions: ['sbv'],
  detect: (head) => head.split('\n').some((line) => timing(line.trim())),

  read(text, context) {
    const blocks = readTimedBlocks(text, { timing, isName: () => false, hasHeader: true }, context);
    return {
      drafts: blocks.map(({ body, ...block }) => ({
        ...block,
        runs: parseMarkup(body.replace(/\[br\]/gi, '\n')),
      })),
    };
  },

  write: ({ cues }, options) =>
    labelSpeakers(cues, options)
      .map(
        ({ startMs, endMs, text }) =>
          `${clock(startMs)},${clock(endMs)}\n${defuseMarkup(text).replace(/\[(?=br\])/gi, `[${JOINER}`)}\n\n`,
      )
      .join(''),
};
