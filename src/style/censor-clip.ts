import { maskText } from '../clip/words/mask-text.ts';
import { normalizeWords } from '../text/normalize-words.ts';
import { phraseFinder } from '../text/phrase-finder.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { Word } from '../text/word.ts';

type Mask = (text: string) => string;
type Shown = Pick<ClipProps, 'captions' | 'hook'>;

/** Masks these words and phrases in a clip's captions and hook, and in the text that is posted with it. */
export function censorClip(clip: ClipProps, phrases: string[]): ClipProps {
  if (phrases.length === 0) return clip;
  const mask: Mask = (text) => maskPhrases(text.normalize(), phrases);
  const censor = <Holder extends Shown>(holder: Holder): Holder => ({
    ...holder,
    ...(holder.captions && { captions: censorWords(holder.captions, mask) }),
    ...(holder.hook && { hook: { ...holder.hook, text: mask(holder.hook.text) } }),
  });
  const isClean = (tag: string): boolean =>
    [tag, partWords(tag)].every((text) => mask(text) === text.normalize());
  const maskPost: Mask = (text) => mask(text.replace(/ ?#\S+/g, (tag) => (isClean(tag) ? tag : '')));
  const { title, otherHooks, description, hashtags, posts, segments, sounds, aspects } = clip;
  return {
    ...censor(clip),
    segments: segments.map(censor),
    ...(title && { title: mask(title) }),
    ...(otherHooks && { otherHooks: otherHooks.map(mask) }),
    ...(description && { description: mask(description) }),
    ...(hashtags && { hashtags: hashtags.filter(isClean) }),
    ...(posts && {
      posts: Object.fromEntries(Object.entries(posts).map(([name, text]) => [name, maskPost(text)])),
    }),
    ...(sounds && { sounds: sounds.map(censor) }),
    ...(aspects && {
      aspects: Object.fromEntries(
        Object.entries(aspects).map(([aspect, own]) => [aspect, own && censor(own)]),
      ),
    }),
  };
}

/** "#FluffyCloud" and "#fluffy_cloud" as separate words. */
const partWords = (tag: string): string =>
  tag.replace(/_|(?<=\p{Ll})(?=[\p{Lu}\d])|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll})/gu, ' ');

function maskPhrases(text: string, phrases: string[]): string {
  const units = text.split('');
  for (const { from, to } of phrases.flatMap(phraseFinder(text))) {
    const masked = maskText(text.slice(from, to));
    for (let at = from; at < to; at++) if (masked[at - from] === '*') units[at] = '*';
  }
  return units.join('');
}

/** Masking keeps the text's length, so a phrase is found across words and then cut back into them. */
function censorWords(tokens: Word[], mask: Mask): Word[] {
  const words = normalizeWords(tokens).map((word) => ({ ...word, text: word.text.normalize() }));
  const masked = mask(words.map(({ text }) => text).join(''));
  let at = 0;
  return words.map((word) => {
    const text = masked.slice(at, (at += word.text.length));
    return text === word.text ? word : { ...word, text, censored: true };
  });
}
