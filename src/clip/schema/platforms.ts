export type Margins = { top: number; bottom: number; side: number };

export const PLATFORM_NAMES = ['tiktok', 'reels', 'shorts'] as const;
export type Platform = (typeof PLATFORM_NAMES)[number];

/**
 * The margins of 1080×1920 that each app's buttons and description may cover, and the longest clip that it treats
 * as a short video. No margin is under the default one, so a clip made for one app is safe without a platform too.
 * Text is centred, so the wider side margin counts for both.
 */
export const PLATFORMS: Record<Platform, { title: string; margins: Margins; maxSeconds: number }> = {
  tiktok: { title: 'TikTok', margins: { top: 270, bottom: 660, side: 120 }, maxSeconds: 600 },
  reels: { title: 'Instagram Reels', margins: { top: 270, bottom: 672, side: 120 }, maxSeconds: 180 },
  shorts: { title: 'YouTube Shorts', margins: { top: 288, bottom: 672, side: 192 }, maxSeconds: 180 },
};
