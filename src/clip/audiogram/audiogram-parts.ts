import type { FootageBySource } from '../footage.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import type { Visual } from './schema.ts';

export type AudiogramParts = { coverArt?: string; title: string; show: string; visual: Visual };

/** What a clip's audiogram shows, with the defaults filled in. */
export function audiogramParts(clip: ClipProps, footage: FootageBySource): AudiogramParts {
  const {
    coverArt = footage[clip.source]!.coverArt,
    title = clip.title ?? '',
    show = '',
    visual = 'spectrum',
  } = clip.audiogram ?? {};
  return { coverArt, title, show, visual };
}
