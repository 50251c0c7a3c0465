export type Margins = { top: number; bottom: number; side: number };

export const PLATFORM_NAMES = ['tiktok', 'reels', 'shorts'] as const;
export type Platform = (typeof PLATFORM_NAMES)[number];

/**
 * The margins of 1080×1920 that each app asks advertisers to keep clear, and the longest clip that it treats as a
 * short video. Text is centred, so the wider side margin counts for both. docs/outputs.md has the sources.
 */
export const PLATFORMS: Record<Platform, { title: string; margins: Margins; maxSeconds: number }> = {
  tiktok: { title: 'TikTok', margins: { top: 240, bottom: 660, side: 120 }, maxSeconds: 600 },
  reels: { title: 'Instagram Reels', margins: { top: 270, bottom: 672, side: 66 }, maxSeconds: 180 },
  shorts: { title: 'YouTube Shorts', margins: { top: 288, bottom: 672, side: 192 }, maxSeconds: 180 },
};
