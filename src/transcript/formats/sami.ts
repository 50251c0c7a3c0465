import type { Draft, Place, ReadContext } from '../reading/draft.ts';
import { textOfRuns } from '../reading/draft.ts';
import { parseMarkup } from '../reading/parse-markup.ts';
import { lineFinder, quote } from '../reading/read-context.ts';
import { cueRuns, tagged } from '../writing/cue-runs.ts';
import { escapeHtml } from '../writing/escape-markup.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import type { TextFormat } from './format.ts';

type Paragraph = { startMs: number; place: Place; className: string; isSpeaker: boolean; markup: string };

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\b${name}\\s*=\\s*["']?([^\\s"'>]+)`, 'i').exec(tag)?.[1];

export const sami: TextFormat = {
  extensions: ['smi', 'sami'],
  detect: (head) => head.startsWith('<') && /<(?:sami|sync)\b/i.test(head),

  read(text, context) {
    const paragraphs = paragraphsIn(text, context);
    const classes = [...new Set(paragraphs.map(({ className }) => className).filter(Boolean))];
    const [chosen = ''] = classes;
    if (classes.length > 1)
      context.warn(`it has ${classes.length} languages, and only the first (${quote(chosen)}) was read.`);

    const drafts: Draft[] = [];
    let open: Draft[] = [];
    let speaker: string | undefined;
    for (const { startMs, place, className, isSpeaker, markup } of paragraphs) {
      if (className && className !== chosen) continue;
      if (open[0] && open[0].startMs < startMs) {
        for (const draft of open) draft.endMs = startMs;
        open = [];
      }
      const runs = parseMarkup(markup);
      const plain = textOfRuns(runs).trim();
      if (isSpeaker) speaker = plain || undefined;
      else if (plain) open.push(drafts[drafts.push({ startMs, runs, speaker, place }) - 1]!);
    }
    const rules = [...text.slice(0, 8192).matchAll(/\.([\w-]+)\s*\{[^{}]*?\blang\s*:\s*([\w-]+)/gi)];
    return { drafts, language: rules.find(([, name]) => name?.toLowerCase() === chosen)?.[2] };
  },

  write({ cues, language }, options) {
    const syncs = labelSpeakers(cues, options).map((cue, index) => {
      const body = tagged(cueRuns(cue), escapeHtml).replaceAll('\n', '<br>');
      const ends = cue.endMs < (cues[index + 1]?.startMs ?? Infinity);
      const sync = (ms: number, text: string): string => `<SYNC Start=${ms}><P Class=CC>${text}</P></SYNC>\n`;
      return sync(cue.startMs, body) + (ends ? sync(cue.endMs, '&nbsp;') : '');
    });
    const style = `.CC { Name: Captions; ${language ? `lang: ${language}; ` : ''}SAMIType: CC; }`;
    return `<SAMI>\n<HEAD>\n<STYLE TYPE="text/css">\n<!--\nP { text-align: center; }\n${style}\n-->\n</STYLE>\n</HEAD>\n<BODY>\n${syncs.join('')}</BODY>\n</SAMI>\n`;
  },
};

/** SAMI is tag soup, in which closing tags are rare, so it is cut at the opening ones. */
function paragraphsIn(text: string, context: ReadContext): Paragraph[] {
  const placeAt = lineFinder(text);
  const syncs = [...text.matchAll(/<sync\b[^<>]*>/gi)];
  return syncs.flatMap(({ 0: tag, index: at }, index) => {
    const place = placeAt(at);
    const startMs = Number(attribute(tag, 'start')?.replace(/ms$/i, ''));
    if (Number.isNaN(startMs)) {
      context.broken(place, `${quote(tag)} has no start time`);
      return [];
    }
    const body = text
      .slice(at + tag.length, syncs[index + 1]?.index)
      .replace(/<!?--[^]*?(?:-->|$)|<\/(?:sync|body|sami)>/gi, '')
      .replace(/&nbsp;?|\s+/gi, ' ');
    const parts = body.split(/(?=<p\b)/i).filter((part, _, all) => part.trim() || all.length === 1);
    return parts.map((markup) => {
      const opening = /^<p\b[^<>]*>/i.exec(markup)?.[0] ?? '';
      const className = attribute(opening, 'class')?.toLowerCase() ?? '';
      return {
        startMs,
        place,
        className,
        isSpeaker: attribute(opening, 'id')?.toLowerCase() === 'source',
        markup,
      };
    });
  });
}
