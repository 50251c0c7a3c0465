import { formatClock } from '../clock.ts';
import { arrowTiming } from '../reading/arrow-timing.ts';
import { collapseRepeats } from '../reading/collapse-repeats.ts';
import { isAlignedTop, parseMarkup } from '../reading/parse-markup.ts';
import { readTimedBlocks } from '../reading/timed-blocks.ts';
import { withNameLines } from '../reading/with-name-lines.ts';
import { cueRuns, nativeOf, tagged } from '../writing/cue-runs.ts';
import { defuseMarkup } from '../writing/escape-markup.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import type { TextFormat } from './format.ts';

const clock = (ms: number): string => formatClock(ms, { point: ',' });

/** Teams' documents pad no part of a time, so their "0:0:2.90" is 2 s and 90 ms. */
const withPaddedTimes = (text: string): string =>
  /^\d:\d:\d\d?\.\d{1,3} --> /m.test(text) && /^\d:\d\d?:\d\d?\.\d{3} |> \d:\d\d?:\d\d?\.\d{3}$/m.test(text)
    ? text.replace(/^\S+ --> \S+$/gm, (line) => line.replace(/(?<=\.)\d+/g, (ms) => ms.padStart(3, '0')))
    : text;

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
      withPaddedTimes(text),
      { timing: arrowTiming, isName: (line) => /^\S*\d\S*$/.test(line) },
      context,
    );
    return collapseRepeats(
      withNameLines(blocks).map(({ body, startMs, endMs, speaker, place }) => ({
        runs: parseMarkup(body),
        startMs,
        endMs,
        speaker,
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
