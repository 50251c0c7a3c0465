import { hasUnspacedScript } from '../../../text/normalize-words.ts';
import type { Entry } from '../../reading/read-entries.ts';
import {
  entryOf,
  isObject,
  numberOf,
  objectOf,
  objectsIn,
  textOf,
  type Json,
  type JsonContext,
} from './entry-of.ts';

/** Gives the words or phrases if the file has this service's shape. */
type Service = (root: Json, context: JsonContext) => Entry[] | undefined;

const best = (result: Json): Json => objectsIn(result.alternatives)[0] ?? {};
const withSpace = (entry: Entry): Entry =>
  hasUnspacedScript(entry.text) ? entry : { ...entry, text: ` ${entry.text}` };

const deepgram: Service = (root, context) => {
  const channels = objectsIn(objectOf(root.results).channels);
  if (channels.length === 0) return undefined;
  return channels.flatMap((channel, index) =>
    objectsIn(best(channel).words).map((word) => {
      const entry = entryOf(word, context);
      // Each channel numbers its own speakers from 0.
      return channels.length > 1
        ? { ...entry, speaker: `Channel ${index + 1}${Number(entry.speaker) ? `.${entry.speaker}` : ''}` }
        : entry;
    }),
  );
};

const aws: Service = (root, context) => {
  const results = objectOf(root.results);
  if (!Array.isArray(results.items)) return undefined;
  const labelled = objectsIn(objectOf(results.speaker_labels).segments).flatMap((segment) =>
    objectsIn(segment.items),
  );
  const speakers = new Map(labelled.map((item) => [item.start_time, item.speaker_label]));
  return markedWords(
    objectsIn(results.items),
    context,
    (item) => item.channel_label ?? speakers.get(item.start_time),
  );
};

const speechmatics: Service = (root, context) => {
  const results = objectsIn(root.results);
  return results.some((result) => 'content' in best(result)) ? markedWords(results, context) : undefined;
};

/** Words and punctuation as items of one list, each with its alternatives. */
function markedWords(items: Json[], context: JsonContext, speakerOf?: (item: Json) => unknown): Entry[] {
  const entries: Entry[] = [];
  let opening = '';
  let glued = false;
  for (const item of items.filter((each) => 'content' in best(each))) {
    const entry = entryOf({ ...item, ...best(item) }, context, item);
    const last = entries.at(-1);
    if (item.type !== 'punctuation') {
      const speaker = entry.speaker ?? speakerOf?.(item);
      // "UU" is Speechmatics' word for an unknown speaker.
      const word = {
        ...entry,
        text: opening + entry.text,
        speaker: typeof speaker === 'string' && speaker !== 'UU' ? speaker : undefined,
      };
      entries.push(glued ? word : withSpace(word));
      [opening, glued] = ['', false];
    } else if (item.attaches_to === 'next') opening += entry.text;
    else if (last) [last.text, glued] = [last.text + entry.text, item.attaches_to === 'both'];
  }
  return entries;
}

/** Speechmatics' first format lists the speakers' turns apart from the words. */
const speechmaticsV1: Service = (root, context) => {
  const turns = objectsIn(root.speakers);
  if (!Array.isArray(root.words) || !turns.some((turn) => 'time' in turn)) return undefined;
  let turn = 0;
  return objectsIn(root.words).map((word) => {
    while (numberOf(turns[turn + 1]?.time) <= numberOf(word.time)) turn++;
    const duration = /^[.,!?]$/.test(textOf(word.name)) ? 0 : word.duration;
    return entryOf({ ...word, duration, speaker: turns[turn]?.name }, context, word);
  });
};

const google: Service = (root, context) => {
  const results = objectsIn(root.results).filter((result) => Array.isArray(result.alternatives));
  if (results.length === 0) return undefined;
  const hasChannels = new Set(results.map(({ channelTag }) => channelTag)).size > 1;
  let lastEnd: unknown = '0s';
  const phrases = results.map((result) => {
    const { words, transcript = '' } = best(result);
    const [start, end] = [
      lastEnd,
      (lastEnd = result.resultEndTime ?? result.resultEndOffset ?? result.result_end_time),
    ];
    const speaker = hasChannels ? `Channel ${textOf(result.channelTag)}` : null;
    const phrase = entryOf({ transcript, start, end, speaker }, context, result);
    // Protocol buffers leave out a time of zero. Japanese words come as "word|reading".
    const entries = objectsIn(words).map((word) => {
      const entry = entryOf(word, context);
      return {
        ...entry,
        text: entry.text.split('|')[0] ?? '',
        start: entry.start ?? (entry.end && { value: 0, msPerUnit: 1 }),
      };
    });
    return { ...phrase, words: entries };
  });
  // With speakers, the last result repeats every word from the start.
  const [first, last] = [phrases[0]!, phrases.at(-1)!];
  const repeats =
    last.words[0]?.speaker !== undefined &&
    last.words[0].start?.value === first.words[0]?.start?.value &&
    last.speaker === first.speaker;
  return repeats ? [last] : phrases;
};

/** Rev's spaces and punctuation are untimed elements of their own. */
const rev: Service = (root, context) =>
  Array.isArray(root.monologues)
    ? objectsIn(root.monologues).map((turn) => {
        const elements = objectsIn(turn.elements).map((element) => {
          const entry = entryOf({ ...element, end: element.end_timestamp ?? null }, context, element);
          return element.type === 'unknown' ? { ...entry, text: '' } : entry;
        });
        const speaker = objectOf(turn.speaker_info).display_name ?? turn.speaker_name ?? turn.speaker;
        return { ...entryOf({ speaker }, context, turn), words: elements };
      })
    : undefined;

const azure: Service = (root, context) =>
  Array.isArray(root.recognizedPhrases)
    ? objectsIn(root.recognizedPhrases).map((phrase) =>
        entryOf({ ...phrase, ...objectsIn(phrase.nBest)[0] }, context, phrase),
      )
    : undefined;

/** whisper.cpp's tokens include its control codes, and cut characters of several bytes in two. */
const whisperCpp: Service = (root, context) => {
  const segments = objectsIn(root.transcription);
  if (!segments.some((segment) => isObject(segment.offsets))) return undefined;
  return segments.map((segment) => {
    const entry = entryOf(segment, context);
    const words = entry.words?.filter(({ text }) => !/^\[_\w+\]$|^<\|.*\|>$/.test(text));
    return { ...entry, words: words?.some(({ text }) => text.includes('\ufffd')) ? undefined : words };
  });
};

export const SERVICES: Service[] = [
  deepgram,
  aws,
  speechmatics,
  speechmaticsV1,
  google,
  rev,
  azure,
  whisperCpp,
];
