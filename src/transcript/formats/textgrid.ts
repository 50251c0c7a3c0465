import type { TimeRange } from '../../text/word.ts';
import { joinLines } from '../cues/wrap-lines.ts';
import type { ReadContext } from '../reading/draft.ts';
import { lineFinder } from '../reading/read-context.ts';
import { readEntries, type Entry } from '../reading/read-entries.ts';
import { defuseMarkup } from '../writing/escape-markup.ts';
import type { TextFormat } from './format.ts';

type Tier = { name: string; entries: Entry[] };
type Interval = TimeRange & { text: string; speaker?: string };

/** Tier names, best first. Aligners put a speaker's name before them: "Ana - words". */
const SPEECH_TIERS = [
  /(?:^|[\s_-])(?:words?|ort|ort-mau|mots?|w[oö]rte?r?|palabras?|tokens?)$/i,
  /(?:^|[\s_-])(?:phrases?|utterances?|sentences?|transcript(?:ion)?|text|ipus?)$/i,
];
const OTHER_TIERS = /phon|syll|segment|\bmau\b|\bkan\b|tone|pitch|comment|note/i;
const SILENCE = /^(?:sil|sp|spn|#|_|<p:>|<eps>|<sil>|\{\w+\})?$/;

export const textgrid: TextFormat = {
  extensions: ['TextGrid', 'textgrid'],
  detect: (head) => /^[^\n]{0,20}"ooTextFile[^]{0,60}TextGrid/.test(head),

  read(text, context) {
    const tiers = tiersIn(text, context).filter(({ entries }) => entries.length > 0);
    const pattern = SPEECH_TIERS.find((each) => tiers.some(({ name }) => each.test(name)));
    const chosen = tiers.filter(({ name }) => (pattern ? pattern.test(name) : !OTHER_TIERS.test(name)));
    const entries = chosen.flatMap(({ name, entries: own }) => {
      const speaker = pattern
        ? name.replace(pattern, '').replace(/ ?-$/, '').trim()
        : chosen.length > 1
          ? name
          : '';
      return own.map((entry) => ({ ...entry, speaker: speaker || undefined }));
    });
    entries.sort((a, b) => a.start!.value - b.start!.value);
    return readEntries(entries, context, { areWords: pattern === SPEECH_TIERS[0] });
  },

  write({ words, cues, wordTimed }) {
    const phrases = cues.map((cue) => ({ ...cue, text: defuseMarkup(joinLines(cue.text)) }));
    const tiers = [...(wordTimed ? tiersOf(words, 'words') : []), ...tiersOf(phrases, 'phrases')];
    const endMs = tiers.reduce((end, { intervals }) => Math.max(end, intervals.at(-1)?.endMs ?? 0), 1);
    const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
    const items = tiers.map(({ name, intervals }, tier) => {
      const lastMs = intervals.at(-1)?.endMs ?? 0;
      const all = lastMs < endMs ? [...intervals, { startMs: lastMs, endMs, text: '' }] : intervals;
      const lines = all.map(
        (each, index) =>
          `        intervals [${index + 1}]:\n            xmin = ${each.startMs / 1000}\n            xmax = ${each.endMs / 1000}\n            text = ${quoted(each.text)}\n`,
      );
      return `    item [${tier + 1}]:\n        class = "IntervalTier"\n        name = ${quoted(name)}\n        xmin = 0\n        xmax = ${endMs / 1000}\n        intervals: size = ${all.length}\n${lines.join('')}`;
    });
    return `File type = "ooTextFile"\nObject class = "TextGrid"\n\nxmin = 0\nxmax = ${endMs / 1000}\ntiers? <exists>\nsize = ${tiers.length}\nitem []:\n${items.join('')}`;
  },
};

/** The long and the short form hold the same strings and numbers in the same order. The rest is comment. */
function tiersIn(text: string, context: ReadContext): Tier[] {
  const placeAt = lineFinder(text);
  const values = text.matchAll(/"([^"]*(?:""[^"]*){0,999})"|(?<=^|[\s=])-?\d[\d.]*(?:e[-+]?\d+)?(?=\s|$)/g);
  const tiers: Tier[] = [];
  let [numbers, isIntervals, awaitsName]: [number[], boolean, boolean] = [[], false, false];
  for (const { 0: value, 1: string, index } of values) {
    if (string === undefined) {
      numbers.push(Number(value));
      continue;
    }
    const label = string.replaceAll('""', '"').trim();
    const [start, end] = numbers.slice(-2).map((seconds) => ({ value: seconds, msPerUnit: 1000 }));
    if (awaitsName) tiers.push({ name: label, entries: [] });
    awaitsName = /^(?:Interval|Text)Tier$/.test(label) && numbers.length !== 2;
    if (awaitsName) isIntervals = label === 'IntervalTier';
    else if (isIntervals && numbers.length > 0 && !SILENCE.test(label)) {
      if (end && !Number.isNaN(start!.value + end.value))
        tiers.at(-1)?.entries.push({ text: label, start, end, place: placeAt(index) });
      else context.broken(placeAt(index), 'the interval has no times that can be read');
    }
    numbers = [];
  }
  return tiers;
}

/** A tier for each speaker. Its intervals must have a length, and must follow one another with no gap. */
function tiersOf(items: Interval[], kind: string): { name: string; intervals: Interval[] }[] {
  const bySpeaker = new Map<string | undefined, Interval[]>();
  for (const item of items) {
    if (!bySpeaker.has(item.speaker)) bySpeaker.set(item.speaker, []);
    bySpeaker.get(item.speaker)?.push(item);
  }
  return [...bySpeaker].map(([speaker, own]) => {
    let at = 0;
    const intervals = own.flatMap((item, index) => {
      const startMs = Math.max(at, item.startMs);
      const silence = startMs > at ? [{ startMs: at, endMs: startMs, text: '' }] : [];
      at = Math.max(startMs + 1, Math.min(item.endMs, own[index + 1]?.startMs ?? Infinity));
      return [...silence, { startMs, endMs: at, text: item.text.trim() }];
    });
    return { name: speaker === undefined ? kind : `${speaker} - ${kind}`, intervals };
  });
}
