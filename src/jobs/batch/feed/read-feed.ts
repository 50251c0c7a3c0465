import { decodeText } from '../../../files/decode-text.ts';
import { isRecordingName } from '../../../files/is-recording-name.ts';
import { readText } from '../../../files/read-text.ts';
import type { JobOptions } from '../../../job.ts';
import { isLink } from '../../../media/download/download-media.ts';
import { requestLink, showLink, statusError } from '../../../media/download/request-link.ts';
import { createReadContext } from '../../../transcript/reading/read-context.ts';
import type { Episode } from './parse-feed.ts';
import { readBody } from './read-body.ts';

/** A feed of 3,000 episodes with long notes is about 20 MB. */
const MAX_BYTES = 32 * 2 ** 20;
const FEED_NAME = /\.(?:rss|xml|atom)$|\/(?:feed|rss)\/?$/i;

/** Servers label feeds as anything, so the first bytes decide. Dropping zeros covers UTF-16. */
const startsLikeFeed = (head: Buffer): boolean =>
  /^[^<]{0,200}<(?:[?!][^]*?<)?(?:rss|feed)[\s>]/i.test(
    head.toString('latin1', 0, 8192).replaceAll('\0', ''),
  ) && !/^[^<]{0,200}<!doctype html/i.test(head.toString('latin1', 0, 300));

/** The episodes of a feed, newest first. Undefined if the file or link is something else. */
export async function readFeed(
  given: string,
  { signal, onWarning }: JobOptions,
): Promise<Episode[] | undefined> {
  const limits = { kind: 'feed', maxBytes: MAX_BYTES, signal, onWarning };
  const parse = async (text: string, name: string, base?: string): Promise<Episode[]> => {
    const { parseFeed } = await import('./parse-feed.ts');
    return parseFeed(text, base, createReadContext({ name, onWarning }));
  };
  if (!isLink(given)) return FEED_NAME.test(given) ? parse(await readText(given, limits), given) : undefined;
  if (!URL.canParse(given) || isRecordingName(new URL(given).pathname)) return undefined;

  const url = new URL(given);
  const response = await requestLink(url, { signal });
  if (!response.ok) {
    await response.body?.cancel();
    // A video site may refuse this request, and still serve a downloader.
    if (!FEED_NAME.test(url.pathname)) return undefined;
    throw statusError(url, response.status);
  }
  const body = await readBody(url, response, limits, startsLikeFeed);
  const name = showLink(url);
  return body && parse(decodeText(body, { ...limits, name }), name, response.url || name);
}
