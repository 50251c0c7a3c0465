import { POST_PLATFORMS } from '../../../clip/schema/post-platforms.ts';
import { parseTime } from '../../../options/parse-range.ts';
import { SCORE_PARTS, type ModelPick, type Row } from './answer.ts';
import { fieldOf } from './field-names.ts';

const PLACE = String.raw`\[?(\d{1,6}(?::\d\d){0,2}(?:\.\d{1,3})?s?)\b\]?`;
/** "12-18", "[12] to [18]", "[12, 18]" or "4:10–5:02". */
export const SPAN = new RegExp(
  String.raw`${PLACE} ?(?:[-–—→]{1,2}>?|\.{2,3}|to|through) ?${PLACE}|\[(\d+), ?(\d+)\]`,
);
const MARK = /^(\d{1,3}(?:\.\d+)?)(?: ?\/ ?(\d+))?$/;

/** A row's values as the types of our fields. What cannot be read as one is left out. */
export function toPick(row: Row): ModelPick {
  const pick: ModelPick = {};
  for (const [label, value] of row) {
    const field = fieldOf(label);
    if (value && typeof value === 'object' && !Array.isArray(value)) {
      if (field === 'scores' || field === 'posts') Object.assign(pick, toPick(Object.entries(value)));
      continue;
    }
    const items = [value].flat().filter((each) => typeof each === 'string' || typeof each === 'number');
    const text = items.join(field === 'span' ? '-' : ', ').trim();
    const mark = markOf(text);
    const part = SCORE_PARTS.find((name) => name === field);

    // "hook" is both a text and one of the marks.
    if (part && mark !== undefined) pick.scores = { ...pick.scores, [part]: mark };
    else if (field && field in POST_PLATFORMS) pick.posts = { ...pick.posts, [field]: text };
    else if (field === 'score') pick.score = mark;
    else if (field === 'clip' || field === 'bestSentence') pick[field] = numberIn(text);
    else if (field === 'keywords' || field === 'hashtags') pick[field] = listOf(value, text);
    else if (field === 'firstSentence' || field === 'lastSentence') readEdge(pick, field, text);
    else if (field === 'span') {
      const [first = '', last = ''] = SPAN.exec(text)?.slice(1).filter(Boolean) ?? [];
      // In "750-810s", the unit is for both.
      readEdge(pick, 'firstSentence', /^\d+$/.test(first) && last.endsWith('s') ? `${first}s` : first);
      readEdge(pick, 'lastSentence', last);
    } else if (isText(field)) pick[field] = text;
  }
  return pick;
}

const TEXTS = ['firstWords', 'lastWords', 'reason', 'title', 'hook', 'description'] as const;
const isText = (field?: string): field is (typeof TEXTS)[number] => TEXTS.some((name) => name === field);

function markOf(text: string): number | undefined {
  const [, mark, top] = MARK.exec(text) ?? [];
  return mark ? Number(mark) * (Number(top) ? 10 / Number(top) : 1) : undefined;
}

function numberIn(text: string): number | undefined {
  const digits = /\d+/.exec(text)?.[0];
  return digits ? Number(digits) : undefined;
}

const listOf = (value: unknown, text: string): string[] =>
  (Array.isArray(value) ? value.map(String) : text.split(/[,;、\n]|\s(?=#)/))
    .map((item) => item.replace(/^[-\s"'“”‘’`[\]{}]+|[\s"'“”‘’`[\]{}]{1,20}$/g, ''))
    .filter(Boolean);

/** An edge is a sentence's number or a time, its words, or the one and then the other. */
function readEdge(pick: ModelPick, edge: 'firstSentence' | 'lastSentence', text: string): void {
  const [, place, rest = ''] = new RegExp(`^(?:sentence |line |#)?(?:${PLACE})?([^]*)`, 'i').exec(text)!;
  const isFirst = edge === 'firstSentence';
  if (place && /[:s]/.test(place)) pick[isFirst ? 'startMs' : 'endMs'] = parseTime(place);
  else if (place) pick[edge] = Number(place);
  const words = place ? /["“](.+)["”]/.exec(rest.slice(0, 500))?.[1] : rest;
  if (words) pick[isFirst ? 'firstWords' : 'lastWords'] ??= words;
}
