import { parseJson } from '../../../files/parse-json.ts';
import type { ReadContext, Reading } from '../../reading/draft.ts';
import { readEntries, type Entry } from '../../reading/read-entries.ts';
import { defuseTags } from '../../writing/escape-markup.ts';
import type { TextFormat } from '../format.ts';
import { entryOf, fieldsOf, isObject, objectsIn, type Json, type JsonContext } from './entry-of.ts';
import { objectPlaces } from './object-places.ts';
import { SERVICES } from './services.ts';

const LANGUAGE_KEYS = ['language', 'language_code', 'languageCode', 'detected_language', 'lang', 'locale'];
/** Lists of speech, best first. Others, such as chapters, also have times and text. */
const LIST_KEYS = [
  'words',
  'word_segments',
  'captions',
  'segments',
  'utterances',
  'chunks',
  'phrases',
  'sentences',
  'cues',
];
const NOT_SPEECH = /chapter|entit|highlight|sentiment|topic|summar|speakers|clips/i;
const WRAPPER_DEPTH = 6;

export const json: TextFormat = {
  extensions: ['json', 'jsonl'],
  detect: (head) => /^(?:\/\/.*\s+){0,9}(?:\{\s*(?:["'“}/]|\w+\s*:\s|$)|\[\s*(?:[{[\]"]|$))/.test(head),

  read(text, plainContext) {
    const root = parseJson(withoutNaN(asOneValue(text)), plainContext.name);
    if (isPlan(root))
      plainContext.fail('this is a plan, not a transcript', 'Give it to `reelwright render`.');
    const context = { ...plainContext, placeOf: objectPlaces(root, text) };
    const holders = holdersIn(root);
    return {
      ...(readService(holders, context) ?? readLists(holders, context)),
      language: findLanguage(holders),
    };
  },

  write({ words }) {
    const captions = words.map(
      ({ text, startMs, endMs, confidence = null, speaker, overlap, rough, emphasis, pageBreakAfter }) => {
        const timestampMs = Math.round((startMs + endMs) / 2);
        return `  ${JSON.stringify({ text: defuseTags(text), startMs, endMs, timestampMs, confidence, speaker, overlap, rough, emphasis, pageBreakAfter })}`;
      },
    );
    return `[\n${captions.join(',\n')}\n]\n`;
  },
};

/** A plan's captions would otherwise pass for a transcript in a wrapper. */
const isPlan = (root: unknown): boolean => isObject(root) && root.version === 1 && Array.isArray(root.clips);

/** Python writes NaN and Infinity, which JSON does not have, for a score or a time that it lacks. */
const withoutNaN = (text: string): string =>
  /NaN|Infinity/.test(text) ? text.replace(/(?<=[^\\]": ?)(?:NaN|-?Infinity)(?=\s*[,}])/g, 'null') : text;

/** JSON Lines becomes a list, with every line where it was. */
function asOneValue(text: string): string {
  const lines = /^\s*\{[^\n]*\}[ \t]*\n\s*\{/.test(text);
  return lines ? `[${text.trimEnd().replace(/\}[ \t]*\n(?=\s*\{)/g, '},\n')}]` : text;
}

/** The root and the objects near it, outermost first: applications wrap a service's answer in their own. */
function holdersIn(root: unknown): Json[] {
  const holders: Json[] = [];
  let level = [isObject(root) ? root : { list: root }];
  for (let depth = 0; depth < WRAPPER_DEPTH; depth++) {
    holders.push(...level);
    level = level
      .flatMap((holder) =>
        Object.values(holder).flatMap((value) =>
          objectsIn(Array.isArray(value) ? value.slice(0, 1) : [value]),
        ),
      )
      .slice(0, 200);
  }
  return holders;
}

function readService(holders: Json[], context: JsonContext): Reading | undefined {
  for (const holder of holders) {
    for (const service of SERVICES) {
      const entries = service(holder, context);
      if (entries) return readEntries(entries, context);
    }
  }
  return undefined;
}

function readLists(holders: Json[], context: JsonContext): Reading {
  for (const holder of holders) {
    const rank = (key: string): number => LIST_KEYS.indexOf(key.toLowerCase()) >>> 0;
    const keys = Object.keys(holder)
      .filter((key) => !NOT_SPEECH.test(key) && isSpeech(holder[key]))
      .sort((a, b) => rank(a) - rank(b));
    // Words inside phrases also give each phrase's speaker and spelling.
    const nested = keys.find((key) =>
      objectsIn(holder[key]).some((item) => isSpeech(fieldsOf(item).words?.value)),
    );
    const key = nested ?? keys[0];
    if (key === undefined) continue;

    const entries = entriesIn(holder[key], key, context);
    const areWords = !nested && /^word/i.test(key);
    if (areWords && keys[1] && !entries.some(({ speaker }) => speaker))
      lendSpeakers(entriesIn(holder[keys[1]], keys[1], context), entries);
    return readEntries(entries, context, {
      areWords,
      text: typeof holder.text === 'string' ? holder.text : undefined,
    });
  }
  return refuse(holders[0] ?? {}, context);
}

function isSpeech(list: unknown): boolean {
  return objectsIn(list).some((item) => {
    const { text, start, interval, words } = fieldsOf(item);
    return (text && (start ?? interval)) ?? (words && isSpeech(words.value));
  });
}

function entriesIn(list: unknown, key: string, context: JsonContext): Entry[] {
  const objects = objectsIn(list);
  const strays = (list as unknown[]).length - objects.length;
  if (strays > 0)
    context.broken(
      context.placeOf(objects[0]!),
      `the list "${key}" has ${strays} item(s) that are not objects`,
      'They were left out.',
    );
  return objects.map((item) => entryOf(item, context));
}

function lendSpeakers(phrases: Entry[], words: Entry[]): void {
  let at = 0;
  for (const word of words) {
    while ((phrases[at + 1]?.start?.value ?? Infinity) <= (word.start?.value ?? 0)) at++;
    word.speaker = phrases[at]?.speaker;
  }
}

/** whisper.cpp has both the language asked for ("auto", or a default) and the one found, which comes later. */
function findLanguage(holders: Json[]): string | undefined {
  const result = holders[0]?.result;
  const values = [...objectsIn([result]), ...holders].flatMap((holder) =>
    LANGUAGE_KEYS.map((key) => holder[key]),
  );
  return values.find(
    (value): value is string => typeof value === 'string' && value !== 'auto' && value !== '',
  );
}

function refuse(root: Json, context: ReadContext): never {
  if (typeof root.text === 'string' && root.text.trim()) {
    context.fail(
      'it has text but no times',
      'Ask the service for time stamps (for OpenAI, the "verbose_json" format).',
    );
  }
  return context.fail(
    'it has no words with times',
    'Use the JSON of a speech-to-text tool, or a list such as [{ "text": "Hello", "startMs": 0, "endMs": 400 }].',
  );
}
