import path from 'node:path';
import { InputError } from '../../../errors.ts';
import { fingerprint } from '../../../files/fingerprint.ts';
import { writeWhole } from '../../../files/write-whole.ts';
import type { JobOptions } from '../../../job.ts';
import { createFetch } from '../../../media/download/create-fetch.ts';
import { downloadMedia } from '../../../media/download/download-media.ts';
import { requestLink, showLink, statusError } from '../../../media/download/request-link.ts';
import { probeMedia } from '../../../media/probe/probe-media.ts';
import { probeStill } from '../../../media/probe/probe-still.ts';
import type { PlanSettings } from '../../../options/plan-options.ts';
import { readTranscript } from '../../../transcript/read-transcript.ts';
import type { Episode } from './parse-feed.ts';
import { readBody } from './read-body.ts';

const MAX_BYTES = 32 * 2 ** 20;
/** By their first bytes. SVG is left out, since it can name other files. */
const PICTURES: [RegExp, string][] = [
  [/^ffd8ff/, 'jpg'],
  [/^89504e47/, 'png'],
  [/^52494646.{8}57454250/, 'webp'],
];

/** With a `fetch` given, a download never hands a stranger's link to yt-dlp. */
const filesOnly = createFetch();

/** Downloads an episode, and gives the settings its file, and its transcript, art and titles where the user gave none. */
export async function fetchEpisode(
  episode: Episode,
  settings: PlanSettings,
  job: JobOptions,
): Promise<PlanSettings> {
  const { signal, onProgress, onWarning } = job;
  const dir = path.join(settings.output.out, 'downloads');
  const media = await downloadMedia(episode.link, { dir, fetch: filesOnly, signal, onProgress, onWarning });
  const { video } = await probeMedia(media, { signal });

  async function save(
    link: string,
    kind: string,
    extensionOf: (body: Buffer) => string | undefined,
  ): Promise<string> {
    const url = new URL(link);
    const response = await requestLink(url, { signal });
    if (!response.ok) {
      await response.body?.cancel();
      throw statusError(url, response.status);
    }
    const body = (await readBody(url, response, { kind, maxBytes: MAX_BYTES, signal }))!;
    const extension = extensionOf(body);
    if (!extension) throw new InputError(`${showLink(url)} is not a JPEG, PNG or WebP image.`);
    // Named by its content, so that a plan which was kept still finds its own.
    const file = path.join(dir, `${kind}-${fingerprint(body.toString('base64')).slice(0, 12)}.${extension}`);
    await writeWhole(file, body);
    return file;
  }

  async function firstUsable<Offer>(
    offers: Offer[],
    kind: string,
    use: (offer: Offer) => Promise<string>,
  ): Promise<string | undefined> {
    for (const offer of offers) {
      try {
        return await use(offer);
      } catch (error) {
        if (!(error instanceof InputError) || settings.source.strict) throw error;
        onWarning?.(`The feed's ${kind} was not used: ${error.message.split('\n')[0]}`);
      }
    }
    return undefined;
  }

  const transcript =
    settings.source.transcript ??
    (await firstUsable(episode.transcripts, 'transcript', async ({ link, extension }) => {
      const file = await save(link, 'transcript', () => extension);
      await readTranscript(file, { signal, allowSparse: true });
      return file;
    }));
  const source = { ...settings.source, media, transcript };
  if (video && !settings.audiogram.audiogram) return { ...settings, source };

  const { coverArt, title = episode.title, show = episode.show } = settings.audiogram;
  const art =
    coverArt ??
    (await firstUsable(episode.art, 'art', async (link) => {
      const file = await save(
        link,
        'picture',
        (body) => PICTURES.find(([start]) => start.test(body.toString('hex', 0, 12)))?.[1],
      );
      await probeStill(file);
      return file;
    }));
  return { ...settings, source, audiogram: { ...settings.audiogram, coverArt: art, title, show } };
}
