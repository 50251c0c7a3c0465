import type { Size } from '../../clip/geometry/rect.ts';
import type { Word } from '../../text/word.ts';

/** What a clip's folder holds. */
export const FILES = { page: 'index.html', video: 'video.mp4', cover: 'cover.jpg', captions: 'captions.vtt' };

export type SiteClip = Size & {
  /** Its name, within the site. */
  folder: string;
  title: string;
  description?: string;
  hashtags: string[];
  language?: string;
  durationMs: number;
  /** Where it starts in the full episode. */
  startMs: number;
  words: Word[];
};

/** The address of a clip's file, from the top of the site. */
export const routeOf = ({ folder }: SiteClip, file: string): string =>
  `${encodeURIComponent(folder)}/${file}`;
