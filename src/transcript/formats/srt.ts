import { formatClock } from '../clock.ts';
import { arrowTiming } from '../reading/arrow-timing.ts';
import { collapseRepeats } from '../reading/collapse-repeats.ts';
import { isAlignedTop, parseMarkup } from '../reading/parse-markup.ts';
import { readTimedBlocks } from '../reading/timed-blocks.ts';
import { cueRuns, nativeOf, tagged } from '../writing/cue-runs.ts';
import { defuseMarkup } from '../writing/escape-markup.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import type { TextFormat } from './format.ts';

const clock = (ms: number): string => formatClock(ms, { point: ',' });

export const srt: TextFormat = {
  extensions: ['srt'],
  detect(head) {
    const lines = head.split('\n').map((line) => line.trim());
    const timings = lines.map(arrowTiming);
    // Text with its times on the same line is a transcript, not SRT.
    const bare = timings.some((timing) => timing && /^(?:$|\w+:\S)/.test(timing.settings ?? ''));
    return (
      bare || (/^\d+$/.test(lines[0] ?? '') && Boolean(timings[1] !== undefined || lines[1]?.includes('-->')))
    );
  },

  read(text, context) {
    const blocks = readTimedBlocks(
      text,
      { timing: arrowTiming, isName: (line) => /^\S*\d\S*$/.test(line) },
      context,
    );
    return collapseRepeats(
      blocks.map(({ body, startMs, endMs, place }) => ({
        runs: parseMarkup(body),
        startMs,
        endMs,
        place,
        top: isAlignedTop(body),
        markup: /<font|\{\\/i.test(body) ? body : undefined,
      })),
    );
  },

  write: ({ cues }, options) =>
    labelSpeakers(cues, options)
      .map((cue, index) => {
        const body =
          nativeOf(cue, 'srt').markup ?? (cue.top ? '{\\an8}' : '') + tagged(cueRuns(cue), defuseMarkup);
        return `${index + 1}\n${clock(cue.startMs)} --> ${clock(cue.endMs)}\n${body}\n\n`;
      })
      .join(''),
};
