import { answerIn, findJson } from '../../../llm/find-json.ts';
import type { Answer, ModelChapter, ModelPick, Row } from './answer.ts';
import { damagedJsonRows, listRows } from './labelled-rows.ts';
import { plainText } from './plain-text.ts';
import { tableRows } from './table-rows.ts';
import { toPick } from './to-pick.ts';
import { unquote } from './unquote.ts';

const ID = /transcript[ _-]?id\W{1,12}(t[\da-f]{7})\b/i;
/** The key or heading with which the chapters, or the clips, begin. */
const SECTION =
  /["“”'‘’](chapters|clips)["“”'‘’] ?:|^[#*_ ]{0,9}(?:suggested |the )?(chapters|clips)[*_: []{0,9}$/gim;

/**
 * What a model answered, however it wrote that and however it was copied: as JSON, damaged JSON, a table or a list,
 * with talk around it. Undefined if it holds no answer.
 */
export function readAnswer(copied: string): Answer | undefined {
  const text = answerIn(plainText(copied));
  // Sound JSON is read untouched, since tidying could change its texts.
  const answer =
    [...findJson(answerIn(copied)), ...findJson(text)].map(fromJson).find(Boolean) ?? fromText(text);
  return answer && { ...answer, transcriptId: ID.exec(text)?.[1]!.toLowerCase() };
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const rowsOfJson = (list: unknown): Row[] =>
  Array.isArray(list) ? list.filter(isObject).map((each) => Object.entries(each)) : [];

const hasPlace = (pick: ModelPick): boolean =>
  (pick.firstSentence ?? pick.startMs ?? pick.firstWords) !== undefined &&
  (pick.lastSentence ?? pick.endMs ?? pick.lastWords) !== undefined;

/** Passages, or else the texts for ranges, which have no place of their own. */
function toPicks(rows: Row[]): ModelPick[] {
  const picks = rows.map(toPick);
  if (picks.some(hasPlace)) return picks.filter(hasPlace);
  return picks.filter(({ title, hook, description }) => title && (hook ?? description) !== undefined);
}

const toChapters = (rows: Row[]): ModelChapter[] =>
  rows
    .map(toPick)
    .flatMap(({ firstSentence: sentence, title }) =>
      sentence !== undefined && title ? { sentence, title } : [],
    );

function fromJson(data: unknown): Answer | undefined {
  if (!isObject(data)) return undefined;
  const lists = Array.isArray(data) ? [data] : [...Object.values(data), [data]];
  const clips = lists.map((list) => toPicks(rowsOfJson(list))).find((picks) => picks.length > 0);
  const isEmpty = Array.isArray(data.clips) && data.clips.length === 0;
  return clips || isEmpty
    ? { clips: clips ?? [], chapters: toChapters(rowsOfJson(data.chapters)) }
    : undefined;
}

function fromText(text: string): Answer | undefined {
  const sections = { clips: '', chapters: '' };
  let [name, from]: [keyof typeof sections, number] = ['clips', 0];
  for (const { 0: whole, 1: key, 2: heading, index } of text.matchAll(SECTION)) {
    sections[name] += `${text.slice(from, index)}\n`;
    [name, from] = [(key ?? heading)!.toLowerCase() as typeof name, index + whole.length];
  }
  sections[name] += text.slice(from);

  const readers = [damagedJsonRows, tableRows, listRows];
  const readings = readers.map((read) => toPicks(read(sections.clips)));
  const clips = readings.find((picks) => picks.some(hasPlace)) ?? readings.find((picks) => picks.length > 0);
  const chapters = [...readers, chapterLines]
    .map((read) => toChapters(read(sections.chapters)))
    .find((found) => found.length > 0);
  return clips && { clips, chapters: chapters ?? [] };
}

/** Lines such as "- [120] Pricing" and "3. Sentence 120: Pricing". */
const chapterLines = (text: string): Row[] =>
  [
    ...text.matchAll(
      /^[-*• ]{0,9}(?:\d+[.)] )?\**(?:sentence )?\[?(\d+)(?!\d|[:.]\d|s\b|[.)] )\]?[-–—:* ]{1,9}(.+)/gim,
    ),
  ].map(([, sentence, title]) => [
    ['sentence', sentence],
    ['title', unquote(title!)],
  ]);
