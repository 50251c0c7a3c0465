import { formatClock } from '../clock.ts';
import { arrowTiming } from '../reading/arrow-timing.ts';
import { collapseRepeats } from '../reading/collapse-repeats.ts';
import { parseMarkup } from '../reading/parse-markup.ts';
import { readTimedBlocks } from '../reading/timed-blocks.ts';
import type { Cue } from '../transcript.ts';
import { cueRuns, nativeOf, tagged, wordGroups } from '../writing/cue-runs.ts';
import { escapeHtml } from '../writing/escape-markup.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import type { WriteOptions } from '../writing/write-options.ts';
import type { TextFormat } from './format.ts';

const isAside = (line: string): boolean => /^(?:NOTE(?:\s|$)|STYLE$|REGION$|WEBVTT)/.test(line);

export const vtt: TextFormat = {
  extensions: ['vtt', 'webvtt'],
  detect: (head) => /^WEBVTT/i.test(head),

  read(text, context) {
    const blocks = readTimedBlocks(
      text,
      { timing: arrowTiming, isName: () => true, isAside, hasHeader: true },
      context,
    );
    const head = text.slice(0, Math.max(0, text.indexOf('-->')));
    const drafts = blocks.map(({ body, ...block }) => ({
      ...block,
      runs: parseMarkup(body),
      top: /\bline:(?:[0-3]|[12]?\d(?:\.\d+)?%)(?:[\s,]|$)/.test(block.settings ?? ''),
      // Times inside the text would go stale when the cue is moved.
      markup:
        /<(?:c\.|ruby|lang)|<v[ .][^]*<v[ .]/.test(body.slice(0, 2000)) && !/<\d/.test(body)
          ? body
          : undefined,
    }));
    return {
      ...collapseRepeats(drafts),
      language: /^Language: *(\S+)/im.exec(head)?.[1],
      header: head
        .split(/\n\n+/)
        .filter((block) => /^(?:STYLE|REGION) *\n/.test(block))
        .join('\n\n'),
    };
  },

  write({ cues, language, format, header }, options) {
    // Speakers who were named in the text stay there, where viewers see them.
    const voices = !cues.some(({ labelled }) => labelled);
    const blocks = labelSpeakers(cues, { speakers: false }).map((cue) => {
      const settings = nativeOf(cue, 'vtt').settings ?? (cue.top ? 'line:0' : '');
      const times = `${formatClock(cue.startMs)} --> ${formatClock(cue.endMs)} ${settings}`.trim();
      return `${times}\n${bodyOf(voices ? cue : { ...cue, speaker: undefined }, options)}`;
    });
    const styles = format === 'vtt' && header ? [header] : [];
    // WebVTT has no field for the language. YouTube's line for it is kept, but never added.
    return `${[language && format === 'vtt' ? `WEBVTT\nLanguage: ${language}` : 'WEBVTT', ...styles, ...blocks].join('\n\n')}\n`;
  },
};

function bodyOf(cue: Cue, { wordTimes, speakers }: WriteOptions): string {
  const { markup } = nativeOf(cue, 'vtt');
  if (markup && !wordTimes && speakers !== false) return markup;
  const voice = cue.speaker === undefined ? '' : `<v ${escapeHtml(cue.speaker)}>`;
  if (!wordTimes) return voice + tagged(cueRuns(cue), escapeHtml);

  // Each stamp must be later than the one before it, and inside the cue.
  let lastMs = cue.startMs;
  const stamp = (ms: number): string =>
    ms > lastMs && ms < cue.endMs ? `<${formatClock((lastMs = ms))}>` : '';
  const words = wordGroups(cue).map(({ word, runs, space, nextMs }) =>
    word
      ? stamp(word.startMs) +
        tagged(runs, escapeHtml) +
        (word.endMs < nextMs ? stamp(word.endMs) : '') +
        space
      : tagged(runs, escapeHtml) + space,
  );
  return voice + words.join('');
}
