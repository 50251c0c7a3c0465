import type { Episode } from './feed/parse-feed.ts';

/** One recording of a batch. */
export type Entry = {
  /** A file, or a link. */
  media: string;
  /** What its folder is called, unless another recording has that name. */
  name: string;
  /** The same in every run: its path from the results, or a hash of its link or of its feed's id for it. */
  key: string;
  /** Changes when the file, or a transcript beside it, does. */
  version: string;
  episode?: Episode;
  /** Why this folder or feed gave no recordings. */
  error?: Error;
};
