import type { Draft, Run } from '../../reading/draft.ts';
import { descendants, parseXml, textIn, xmlRootName } from '../../reading/parse-xml.ts';
import { quote } from '../../reading/read-context.ts';
import { cueRuns, type CueRun } from '../../writing/cue-runs.ts';
import { escapeMarkup } from '../../writing/escape-markup.ts';
import { labelSpeakers } from '../../writing/label-speakers.ts';
import type { TextFormat } from '../format.ts';

const STYLES = ['i', 'b', 'u'] as const;

export const srv3: TextFormat = {
  extensions: ['srv3', 'ytt'],
  detect: (head) => xmlRootName(head) === 'timedtext',

  read(text, context) {
    const root = parseXml(text, context);
    const pens = new Map(
      descendants(root, 'pen').map(({ attributes }) => [
        attributes.id,
        STYLES.filter((style) => attributes[style] === '1'),
      ]),
    );
    // SRV2 is the same, with <text> for <p>.
    const paragraphs = [...descendants(root, 'p'), ...descendants(root, 'text')];
    const rolling = paragraphs.some(({ attributes }) => attributes.w !== undefined);
    const byWord = descendants(root, 's').some(({ attributes }) => attributes.t !== undefined);
    const drafts = paragraphs.flatMap((paragraph): Draft[] => {
      const { attributes, children, place } = paragraph;
      if (!textIn(paragraph).trim()) return [];
      const startMs = Number(attributes.t);
      const endMs = attributes.d === undefined ? undefined : startMs + Number(attributes.d);
      if (Number.isNaN(endMs ?? startMs)) {
        context.broken(place, `${quote(textIn(paragraph))} has no times that can be read`);
        return [];
      }
      const runs = children.map((child, index): Run => {
        const { t = byWord && index === 0 ? '0' : undefined, p = attributes.p } =
          typeof child === 'string' ? {} : child.attributes;
        return {
          text: textIn(child),
          styles: pens.get(p),
          startMs: t === undefined ? undefined : startMs + Number(t),
        };
      });
      return [{ startMs, endMs, runs, place }];
    });
    return { drafts, rolling };
  },

  write({ cues, wordTimed }, { wordTimes = wordTimed, ...options }) {
    const pens = new Map<string, number>();
    const span = ({ text, styles, word }: CueRun, startMs: number): string => {
      const pen = styles.map((style) => ` ${style}="1"`).join('');
      if (pen && !pens.has(pen)) pens.set(pen, pens.size + 1);
      const attributes =
        (word ? ` t="${Math.round(word.startMs - startMs)}"` : '') + (pen ? ` p="${pens.get(pen)}"` : '');
      return attributes ? `<s${attributes}>${escapeMarkup(text)}</s>` : escapeMarkup(text);
    };
    const paragraphs = labelSpeakers(cues, options).map(
      (cue) =>
        `<p t="${cue.startMs}" d="${cue.endMs - cue.startMs}">${cueRuns(cue, wordTimes)
          .map((run) => span(run, cue.startMs))
          .join('')}</p>\n`,
    );
    const head = [...pens].map(([pen, id]) => `<pen id="${id}"${pen}/>\n`).join('');
    return `<?xml version="1.0" encoding="utf-8"?>\n<timedtext format="3">\n<head>\n${head}</head>\n<body>\n${paragraphs.join('')}</body>\n</timedtext>\n`;
  },
};
