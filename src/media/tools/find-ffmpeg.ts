import { downloadFfmpeg, downloadsAllowed } from './install-download.ts';
import { locateFfmpeg, type FfmpegTools } from './locate-ffmpeg.ts';
import { memoiseSearch, obtainTool } from './obtain-tool.ts';

export type { FfmpegTools };

/** The ffmpeg to use: the one that is set or installed, or else one downloaded into the cache. */
export const findFfmpeg: () => Promise<FfmpegTools> = memoiseSearch(() =>
  obtainTool('ffmpeg', locateFfmpeg, downloadsAllowed() ? [downloadFfmpeg] : []),
);
