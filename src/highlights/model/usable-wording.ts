import { POST_PLATFORMS, type Posts } from '../../clip/schema/post-platforms.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import { tokenize } from '../../text/tokenize.ts';
import { withoutTitle } from '../../text/without-title.ts';
import { widthOf } from '../wording/find-lines.ts';
import * as limits from '../wording/word-clip.ts';
import type { ModelPick } from './answer/answer.ts';

export type ModelWording = Partial<limits.Wording> & { posts?: Posts };

/** What models write where they were told to write nothing. */
const NOTHING = /^[([]?(?:none|null|n\/a|no hook|empty|[-–—]*)[)\]]?$/i;

export const tidyLine = (text: string): string =>
  text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^["“]([^"“”]*)["”]$/, '$1');

/**
 * What can be used of a model's texts for these sentences. One that is missing or too long is left out, not cut short,
 * and the offline one takes its place. An empty hook or list of hashtags is a choice, and stands.
 */
export function usableWording(pick: ModelPick, sentences: Sentence[]): ModelWording {
  const line = (text: string | undefined, width: number): string | undefined => {
    const clean = tidyLine(text ?? '');
    return clean && widthOf(clean) <= width && !/(\.\.\.|…)$/.test(clean) ? clean : undefined;
  };
  const said = new Set(sentences.flatMap(({ tokens }) => tokens));
  const keywords = (pick.keywords ?? [])
    .flatMap((keyword) => line(keyword, 40) ?? [])
    .filter((keyword) => tokenize(keyword).every((token) => said.has(token)));
  const title = line(pick.title, limits.TITLE_WIDTH * 1.4);
  const description = line(pick.description, 2 * limits.DESCRIPTION_WIDTH);
  const hasNoHook = pick.hook !== undefined && NOTHING.test(tidyLine(pick.hook));
  const wording: ModelWording = {
    title,
    hook: hasNoHook ? '' : line(pick.hook, limits.HOOK_WIDTH),
    reason: line(pick.reason, limits.DESCRIPTION_WIDTH),
    description: description && withoutTitle(description, title ?? ''),
    keywords: keywords.length > 0 ? limits.distinct(keywords).slice(0, limits.MOST_KEYWORDS) : undefined,
    hashtags: pick.hashtags && limits.toHashtags(pick.hashtags),
    posts: usablePosts(pick.posts),
  };
  return Object.fromEntries(Object.entries(wording).filter(([, value]) => value !== undefined));
}

/** The posts that their platforms would accept. They keep their line breaks. */
export function usablePosts(posts: Record<string, string> = {}): Posts | undefined {
  const usable = Object.entries(POST_PLATFORMS).flatMap(([name, { longest }]) => {
    const text = (posts[name] ?? '').split('\n').map(tidyLine).join('\n').trim();
    return NOTHING.test(text) || widthOf(text) > longest ? [] : [[name, text]];
  });
  return usable.length > 0 ? (Object.fromEntries(usable) as Posts) : undefined;
}
