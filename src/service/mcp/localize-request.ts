import path from 'node:path';
import { checkInputFile } from '../../files/check-input-file.ts';
import { isLink } from '../../media/download/download-media.ts';
import { checkLink } from '../guards/check-link.ts';
import { checkMedia, isUsedAsMedia } from '../guards/check-media.ts';
import { checkRequest } from '../guards/check-request.ts';
import { downloadLink } from '../guards/download-link.ts';
import { identifyMedia } from '../guards/identify-media.ts';
import type { JobRequest } from '../jobs/job-request.ts';
import { mapRequestFiles, requestFiles } from '../jobs/request-files.ts';
import { isInstalled, listStyles } from '../styles/list-styles.ts';
import { placeInRequest } from '../styles/place-styles.ts';
import { checkPlace } from './check-place.ts';
import type { Call } from './tool.ts';

type Places = { baseDir: string; out: string };

const MOST_DOWNLOAD_BYTES = 50 * 2 ** 30;

/**
 * Checks an assistant's request as the API would, but takes paths in place of uploads. An assistant may be repeating
 * what it read somewhere, so it too runs no code and reaches no private address. Links are saved under `out`.
 */
export async function localizeRequest<Request extends JobRequest>(
  request: Request,
  { baseDir, out }: Places,
  { settings: { root, allowHost: allowHosts, allowModel, styles: folder }, job }: Call,
): Promise<Request> {
  const styles = await listStyles(folder);
  await checkRequest(request, { allowModel, styles, maxDurationMs: Infinity });
  const paths = new Map<string, string>();
  const recordings = new Set<string>();
  async function find(reference: string, field: PropertyKey[]): Promise<string> {
    if (!isLink(reference)) {
      const file = path.resolve(baseDir, reference);
      return isInstalled(file, folder) ? file : checkPlace(file, field, root);
    }
    checkLink(reference, field, allowHosts);
    return downloadLink(reference, {
      ...job,
      allowHosts,
      dir: path.join(out, 'downloads'),
      maxBytes: MOST_DOWNLOAD_BYTES,
    });
  }

  for (const named of requestFiles(request)) {
    const file = paths.get(named.file) ?? (await find(named.file, named.field));
    paths.set(named.file, file);
    if (!isUsedAsMedia(named) || recordings.has(file) || isInstalled(file, folder)) continue;
    await checkInputFile(file, 'file');
    checkMedia({ name: file, media: await identifyMedia(file) }, named.field, Infinity);
    recordings.add(file);
  }
  return placeInRequest(
    mapRequestFiles(request, ({ file }) => paths.get(file)!),
    styles,
  );
}
