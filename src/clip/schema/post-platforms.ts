export const POST_PLATFORM_NAMES = ['tiktok', 'reels', 'shorts', 'linkedin', 'x'] as const;
type PostPlatform = (typeof POST_PLATFORM_NAMES)[number];

/** The text to post a clip with, on each platform that has its own. */
export type Posts = Partial<Record<PostPlatform, string>>;

/** `longest` is the platform's limit in characters, and `style` is what a model is asked to write for it. */
export const POST_PLATFORMS: Record<PostPlatform, { title: string; longest: number; style: string }> = {
  tiktok: { title: 'TikTok', longest: 2200, style: 'One casual line, then 3 hashtags' },
  reels: { title: 'Instagram Reels', longest: 2200, style: 'Two short lines, then 3 to 5 hashtags' },
  shorts: {
    title: 'YouTube Shorts',
    longest: 100,
    style: 'A title people would search for, under 80 characters',
  },
  linkedin: { title: 'LinkedIn', longest: 3000, style: 'Two or three plain sentences on the lesson in it' },
  x: { title: 'X', longest: 280, style: 'Its sharpest point, under 200 characters, with no hashtags' },
};
