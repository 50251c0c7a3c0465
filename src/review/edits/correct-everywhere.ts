import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { normalizeWords } from '../../text/normalize-words.ts';
import { phraseFinder, type TextRange } from '../../text/phrase-finder.ts';
import type { Word } from '../../text/word.ts';
import { mapLooks } from './map-looks.ts';
import { correctWords } from './words.ts';

export type Correction = { wrong: string; right: string };

const EDGES = /^[\p{P}\s]+|[\p{P}\s]+$/gu;

/** What a retyping changed, without the words and punctuation round it. Nothing, if words were only added or removed. */
export function correctionOf(before: string, after: string): Correction | undefined {
  const [old, typed] = [before, after].map((text) => text.split(/\s+/).filter(Boolean)) as [
    string[],
    string[],
  ];
  const bare = (text = ''): string => text.replace(EDGES, '');
  while (old.length > 0 && typed.length > 0 && bare(old[0]) === bare(typed[0]))
    [old, typed].forEach((list) => list.shift());
  while (old.length > 0 && typed.length > 0 && bare(old.at(-1)) === bare(typed.at(-1)))
    [old, typed].forEach((list) => list.pop());
  const [wrong, right] = [bare(old.join(' ')), bare(typed.join(' '))];
  return wrong && right ? { wrong, right } : undefined;
}

const inCaseOf = (found: string, { wrong, right }: Correction): string => {
  if (found === wrong || right !== right.toLowerCase()) return right;
  if (found.length > 1 && found === found.toUpperCase() && found !== found.toLowerCase())
    return right.toUpperCase();
  return /^\p{Lu}/u.test(found) ? right.replace(/^./u, (letter) => letter.toUpperCase()) : right;
};

/** Makes a correction in a clip's captions, hooks, title, names and post, and counts the places. */
export function correctEverywhere(
  clip: ClipProps,
  correction: Correction,
): { clip: ClipProps; count: number } {
  let count = 0;
  /** Last first, so that each is still in place when its turn comes. "York" is left alone in "New York". */
  const placesIn = (text: string, { wrong, right }: Correction): TextRange[] => {
    const find = phraseFinder(text);
    const done = find(right).filter(
      ({ from, to }) => right.length > wrong.length || text.slice(from, to) === right,
    );
    return find(wrong)
      .filter(({ from, to }) => !done.some((each) => each.from <= from && to <= each.to))
      .filter(({ from, to }) => text.slice(from, to) !== inCaseOf(text.slice(from, to), { wrong, right }))
      .reverse();
  };
  const fix = (text: string, wanted = correction): string =>
    placesIn(text, wanted).reduce((fixed, { from, to }) => {
      count++;
      return fixed.slice(0, from) + inCaseOf(text.slice(from, to), wanted) + fixed.slice(to);
    }, text);
  const asTag = { wrong: correction.wrong.replace(/\s/g, ''), right: correction.right.replace(/\s/g, '') };
  const fixPost = (text: string): string =>
    text
      .split(/(#\S+)/)
      .map((part) => fix(part, part.startsWith('#') ? asTag : correction))
      .join('');

  const fixName = <Named extends { name?: string; title?: string }>(named: Named): Named => ({
    ...named,
    ...(named.name && { name: fix(named.name) }),
    ...(named.title && { title: fix(named.title) }),
  });

  function fixCaptions(tokens: Word[]): Word[] {
    const words = normalizeWords(tokens);
    const text = words.map((word) => word.text).join('');
    let length = 0;
    const starts = [0, ...words.map((word) => (length += word.text.length))];
    const places = placesIn(text, correction);
    count += places.length;
    return places.reduce((captions, { from, to }) => {
      const [first, end] = [starts.findLastIndex((at) => at <= from), starts.findIndex((at) => at >= to)];
      const typed =
        text.slice(starts[first], from) +
        inCaseOf(text.slice(from, to), correction) +
        text.slice(to, starts[end]);
      return correctWords({ ...clip, captions }, words.slice(first, end), typed).captions!;
    }, tokens);
  }

  const { title, description, hashtags, posts, otherHooks, speakers, segments } = clip;
  const corrected: ClipProps = {
    ...mapLooks(clip, ({ captions, hook, lowerThirds, subtitles }) => ({
      ...(captions && { captions: fixCaptions(captions) }),
      ...(hook && { hook: { ...hook, text: fix(hook.text) } }),
      ...(subtitles && { subtitles: subtitles.map((line) => ({ ...line, text: fix(line.text) })) }),
      ...(lowerThirds && { lowerThirds: lowerThirds.map(fixName) }),
    })),
    segments: segments.map((each) =>
      each.captions ? { ...each, captions: fixCaptions(each.captions) } : each,
    ),
    ...(speakers && { speakers: speakers.map(fixName) }),
    ...(title && { title: fix(title) }),
    ...(description && { description: fixPost(description) }),
    ...(hashtags && { hashtags: hashtags.map((tag) => fix(tag, asTag)) }),
    ...(otherHooks && { otherHooks: otherHooks.map((text) => fix(text)) }),
    ...(posts && {
      posts: Object.fromEntries(Object.entries(posts).map(([name, text]) => [name, fixPost(text)])),
    }),
  };
  return { clip: count > 0 ? corrected : clip, count };
}
