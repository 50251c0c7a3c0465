import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { InputError } from '../../errors.ts';
import { prepareFolder } from '../../files/prepare-folder.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { JobOptions } from '../../job.ts';
import { ClipPage } from './ClipPage.tsx';
import { copyClip } from './copy-clip.ts';
import { findRendered } from './find-rendered.ts';
import { IndexPage } from './IndexPage.tsx';
import { GENERATOR } from './Page.tsx';
import { FILES, type SiteClip } from './site-clip.ts';
import type { SiteOptions } from './site-options.ts';

/** Writes a static site with a page for each rendered clip of some plans. Returns the pages, the index first. */
export async function exportSite(plans: string[], options: SiteOptions & JobOptions): Promise<string[]> {
  const { episodeUrl, siteUrl, signal, onWarning } = options;
  const out = path.resolve(options.out ?? path.join(path.dirname(plans[0]!), 'site'));
  const rendered = await findRendered(plans, options);
  const folders = rendered.map(({ clip }) => path.join(out, clip.id));
  const pages = [out, ...folders].map((folder) => path.join(folder, FILES.page));
  for (const page of pages) {
    if ((await authorOf(page)) !== 'someone else') continue;
    throw new InputError(
      `${page} was not made by Reelwright, and would be overwritten.\nChoose another folder with options.out.`,
      { code: 'would_overwrite', field: 'options.out' },
    );
  }

  await prepareFolder(out);
  const clips: SiteClip[] = [];
  for (const [index, each] of rendered.entries()) {
    signal?.throwIfAborted();
    const clip = await copyClip(each, folders[index]!, signal);
    await writePage(
      pages[index + 1]!,
      <ClipPage {...{ clip, episodeUrl, siteUrl }} hasOthers={rendered.length > 1} />,
    );
    clips.push(clip);
  }
  await writePage(pages[0]!, <IndexPage {...{ clips, episodeUrl, siteUrl }} />);

  if (!siteUrl)
    onWarning?.(
      'Most apps show a picture in a link preview only if options.siteUrl says where the site will be.',
    );
  for (const folder of (await readdir(out)).map((name) => path.join(out, name))) {
    if (folders.includes(folder) || (await authorOf(path.join(folder, FILES.page))) !== 'us') continue;
    onWarning?.(`${folder} is left from an earlier export. Delete it if that clip should not be published.`);
  }
  return pages;
}

const writePage = (file: string, page: ReactNode): Promise<void> =>
  writeWhole(file, `<!doctype html>${renderToStaticMarkup(page)}\n`);

async function authorOf(page: string): Promise<'nobody' | 'us' | 'someone else'> {
  const text = await readFile(page, 'utf8').catch(() => null);
  if (text === null) return 'nobody';
  return text.includes(`name="generator" content="${GENERATOR}"`) ? 'us' : 'someone else';
}
