import type { ClipProps } from '../../clip/schema/plan-schema.ts';

/** What to paste into an app with the clip: its title, description and hashtags, a paragraph each. */
export function postText({ id, title, hook, description, hashtags = [] }: ClipProps): string {
  // A space ends a hashtag in every app.
  const tags = hashtags.map((tag) => tag.replace(/[#\s]/g, '')).filter(Boolean);
  const paragraphs = [
    title?.trim() || hook?.text.trim() || id,
    description?.trim(),
    [...new Set(tags)].map((tag) => `#${tag}`).join(' '),
  ];
  return `${[...new Set(paragraphs)].filter(Boolean).join('\n\n')}\n`;
}
