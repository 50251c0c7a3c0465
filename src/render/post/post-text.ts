import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { POST_PLATFORM_NAMES, POST_PLATFORMS } from '../../clip/schema/post-platforms.ts';
import { withoutTitle } from '../../text/without-title.ts';

/**
 * What to paste into an app with the clip: its title, description and hashtags, a paragraph each. The posts that were
 * written for single platforms follow under their names. A clip that is made for one platform gets only that one's.
 */
export function postText(clip: ClipProps): string {
  const { id, hook, description = '', hashtags = [], posts = {}, platform } = clip;
  const title = clip.title?.trim() || hook?.text.trim() || id;
  // A space ends a hashtag in every app.
  const tags = hashtags.map((tag) => tag.replace(/[#\s]/g, '')).filter(Boolean);
  const paragraphs = [
    title,
    withoutTitle(description.trim(), title),
    [...new Set(tags)].map((tag) => `#${tag}`).join(' '),
    ...(platform ? [platform] : POST_PLATFORM_NAMES).map(
      (name) => posts[name]?.trim() && `--- ${POST_PLATFORMS[name].title} ---\n${posts[name].trim()}`,
    ),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
