import path from 'node:path';
import { InputError, SetupError } from '../../errors.ts';
import type { DownloadOptions } from './download-options.ts';
import { saveFile } from './download-file.ts';
import { downloadWithYtDlp } from './download-with-yt-dlp.ts';
import { requestLink, showLink, statusError } from './request-link.ts';
import { executableFromSetting, findExecutables } from '../tools/find-executables.ts';

const MAX_BYTES = 50 * 2 ** 30;
/** Pages, and lists of a stream's pieces. */
const NOT_A_FILE = /html|xml|json|mpegurl/i;
const MEDIA_PATH = /\.(?:mp4|m4[av]|mov|mkv|webm|avi|ts|mp3|wav|flac|og[agv]|opus|aac)$/i;

export const isLink = (text: string): boolean => /^https?:\/\//i.test(text);

/** Downloads a recording, with its captions beside it under the same name, and returns its path. */
export async function downloadMedia(link: string, given: DownloadOptions): Promise<string> {
  if (!isLink(link) || !URL.canParse(link))
    throw new InputError(`"${link}" is not a link.\nGive a whole http or https address.`);
  const url = new URL(link);
  const options = { ...given, dir: path.resolve(given.dir), maxBytes: given.maxBytes ?? MAX_BYTES };
  const response = await requestLink(url, options);
  const isFile =
    !NOT_A_FILE.test(response.headers.get('content-type') ?? '') && !/\.(?:m3u8|mpd)$/i.test(url.pathname);
  if (response.ok && isFile) return saveFile(url, response, options);
  await response.body?.cancel();

  // Video sites often refuse a plain request that yt-dlp knows how to make.
  const ytDlp = options.fetch
    ? undefined
    : (executableFromSetting('REELWRIGHT_YT_DLP') ?? findExecutables(['yt-dlp'])[0]);
  if (ytDlp && (response.ok || !MEDIA_PATH.test(url.pathname))) return downloadWithYtDlp(ytDlp, url, options);
  if (!response.ok) throw statusError(url, response.status);
  const problem = `${showLink(url)} is a web page or a stream, not a media file.`;
  throw options.fetch
    ? new InputError(`${problem}\nGive a link to the file itself.`)
    : new SetupError(
        `${problem}\nInstall yt-dlp (pip install yt-dlp) to download from pages, or give a link to the file itself.`,
      );
}
