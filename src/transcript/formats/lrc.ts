import { pad, parseClock } from '../clock.ts';
import { joinLines } from '../cues/wrap-lines.ts';
import type { Draft } from '../reading/draft.ts';
import { parseMarkup } from '../reading/parse-markup.ts';
import { mostLinesMatch, readLines } from '../reading/read-lines.ts';
import type { Cue } from '../transcript.ts';
import { wordGroups } from '../writing/cue-runs.ts';
import { defuseMarkup, JOINER } from '../writing/escape-markup.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import type { TextFormat } from './format.ts';

const STAMP = /\[(\d+:\d\d(?:[.:]\d{1,3})?)\]/g;
const LEADING_STAMPS = new RegExp(`^(?:${STAMP.source} ?){1,100}`);
const TAG = /^\[([a-z#]+):(.*)\]$/i;
/** `[01:02]` and `[01:02:03]` are more often a text transcript's stamps. */
const SURE_LINE = /^\[\d+:\d\d\.\d{1,3}\]/;

/** A longer wait for the next line is an instrumental break. */
const LONGEST_LINE_MS = 10_000;

function clock(ms: number): string {
  const hundredths = Math.round(ms / 10);
  return `${pad(Math.floor(hundredths / 6000))}:${pad(Math.floor(hundredths / 100) % 60)}.${pad(hundredths % 100)}`;
}
const parseStamp = (stamp: string): number => parseClock(stamp.replace(/(:\d\d):/, '$1.')) ?? NaN;

export const lrc: TextFormat = {
  extensions: ['lrc', 'elrc'],
  detect: (head) =>
    /^\[(?:ar|ti|al|by|offset|length|la|lang|re|ve):/im.test(head)
      ? /^\[\d+:\d\d/m.test(head)
      : mostLinesMatch(head, SURE_LINE),

  read(text, context) {
    // A positive offset makes the lyrics come sooner.
    const offset = Number(/^\[offset: *([-+]?\d+) *\]/im.exec(text)?.[1] ?? 0);
    const drafts = readLines(text, context, (line, place) => {
      const stamps = LEADING_STAMPS.exec(line)?.[0];
      if (!stamps) return TAG.test(line) ? [] : undefined;
      const starts = [...stamps.matchAll(STAMP)].map(([, stamp]) => parseStamp(stamp!));
      const runs = parseMarkup(line.slice(stamps.length).replace(STAMP, '<$1>'));
      // A chorus is written once, with a stamp for each time that it is sung.
      return starts.map((startMs): Draft => ({
        startMs: startMs - offset,
        runs: runs.map((run) =>
          run.startMs === undefined ? run : { ...run, startMs: run.startMs + startMs - starts[0]! - offset },
        ),
        place,
      }));
    });
    // A stamp with no text ends the line before it, and so does the next line if it comes soon.
    drafts.forEach((draft, index) => {
      const next = drafts[index + 1];
      if (!next || next.startMs <= draft.startMs) return;
      if (next.startMs - draft.startMs <= LONGEST_LINE_MS || next.runs.every((run) => !run.text.trim()))
        draft.endMs = next.startMs;
    });
    return { drafts, language: /^\[(?:la|lang|language): *([\w-]+)/im.exec(text)?.[1] };
  },

  write({ cues, language, wordTimed }, { wordTimes = wordTimed, ...options }) {
    const lines = labelSpeakers(cues, options).map((cue, index) => {
      const nextMs = cues[index + 1]?.startMs ?? Infinity;
      const ends = cue.endMs < nextMs || (cue.endMs === nextMs && nextMs - cue.startMs >= LONGEST_LINE_MS);
      const body = wordTimes ? stampedText(cue) : escape(cue.text);
      return `[${clock(cue.startMs)}]${joinLines(body)}\n${ends ? `[${clock(cue.endMs)}]\n` : ''}`;
    });
    return (language ? `[lang:${language}]\n` : '') + lines.join('');
  },
};

const escape = (text: string): string => defuseMarkup(text).replace(/\[(?=\d+:)/g, `[${JOINER}`);

function stampedText(cue: Cue): string {
  const groups = wordGroups(cue);
  const parts = groups.map(({ word, runs, space, nextMs }, index) => {
    const text = escape(runs.map((run) => run.text).join(''));
    const gap =
      space && joinLines(`${text.at(-1)}${space}${groups[index + 1]?.runs[0]?.text[0] ?? ''}`).slice(1, -1);
    if (!word) return text + gap;
    const ends = word.endMs < nextMs || index === groups.length - 1;
    return `<${clock(word.startMs)}>${text}${ends ? `<${clock(word.endMs)}>` : ''}${gap}`;
  });
  return parts.join('');
}
