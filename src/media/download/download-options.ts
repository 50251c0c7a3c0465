import type { JobOptions } from '../../job.ts';

export type DownloadOptions = JobOptions & {
  /** Each link gets a folder of its own in here, which a later call reuses. */
  dir: string;
  /** Makes every request, each redirect included. yt-dlp makes its own, so it is not used when this is given. */
  fetch?: typeof fetch;
  /** 50 GB by default. */
  maxBytes?: number;
};
