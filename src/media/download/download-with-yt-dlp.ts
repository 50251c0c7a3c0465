import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { InputError } from '../../errors.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import type { Download } from './download-file.ts';
import { showLink } from './request-link.ts';
import { findFfmpeg } from '../tools/find-ffmpeg.ts';
import type { RunOptions } from '../run-process.ts';
import { ytDlpRunner } from './yt-dlp-runner.ts';

type Info = {
  entries?: Info[];
  is_live?: boolean;
  language?: string | null;
  subtitles?: Record<string, unknown> | null;
  automatic_captions?: Record<string, unknown> | null;
};

const CAPTION_FORMATS = ['json3', 'srv3', 'vtt', 'srt', 'ttml', 'ass'];
const isCaptions = (name: string): boolean => CAPTION_FORMATS.includes(path.extname(name).slice(1));

/** Asks what the page holds first, so as to fetch one video and one track of captions. */
export async function downloadWithYtDlp(
  ytDlp: string,
  url: URL,
  { dir, maxBytes, signal, onProgress, onWarning }: Download,
): Promise<string> {
  const folder = path.join(dir, fingerprint(url.href).slice(0, 12));
  const earlier = (await readdir(folder).catch(() => [])).find(
    (name) => !isCaptions(name) && !name.startsWith('.'),
  );
  if (earlier) return path.join(folder, earlier);

  const run = ytDlpRunner(ytDlp, url, { signal, onWarning });
  const page: Info = JSON.parse(
    (await run(['--dump-single-json', '--playlist-items', '1:2', '--', url.href])).stdout.toString(),
  );
  const [info, another] = page.entries ?? [page];
  if (!info || another || info.is_live) {
    throw new InputError(
      `${showLink(url)} is a playlist or a live stream.\nGive the link of one finished video.`,
    );
  }

  await mkdir(dir, { recursive: true });
  const partial = await mkdtemp(path.join(dir, '.partial-'));
  try {
    await writeFile(path.join(partial, '.info.json'), JSON.stringify(info));
    const task = `Downloading ${showLink(url)}`;
    const { ffmpeg } = await findFfmpeg();
    let name = '';
    const read: RunOptions['read'] = async (stdout) => {
      for await (const line of createInterface({ input: stdout })) {
        const percent = /^progress +([\d.]+)%/.exec(line)?.[1];
        // Picture and sound come one after the other, so only the end of the run is 100%.
        if (percent)
          onProgress?.({ stage: 'download', task, progress: Math.min(0.99, Number(percent) / 100) });
        else if (line.startsWith('file ')) name = path.basename(line.slice('file '.length));
      }
    };
    await run(
      [
        [
          '--load-info-json',
          '.info.json',
          '--paths',
          '.',
          '--output',
          '%(title).80B.%(ext)s',
          '--restrict-filenames',
        ],
        // H.264 decodes fastest, and 1080p is what the clips are made in.
        ['--format-sort', 'res:1080,vcodec:h264,acodec:aac', '--max-filesize', String(maxBytes)],
        path.isAbsolute(ffmpeg) ? ['--ffmpeg-location', ffmpeg] : [],
        captionArguments(info),
        ['--print', 'after_move:file %(filepath)s', '--no-simulate', '--color', 'never'],
        ['--progress', '--newline', '--progress-template', 'download:progress %(progress._percent_str)s'],
      ].flat(),
      { cwd: partial, read },
    );
    if (!(await readdir(partial)).includes(name)) {
      throw new InputError(
        `${showLink(url)}: yt-dlp saved no video. It may be over the size limit.\nDownload it yourself, and give the file.`,
      );
    }
    await rm(path.join(partial, '.info.json'));
    await rename(partial, folder).catch(async (error: unknown) => {
      // Another run may have finished the same link meanwhile.
      if (!(await readdir(folder)).includes(name)) throw error;
    });
    onProgress?.({ stage: 'download', task, progress: 1 });
    return path.join(folder, name);
  } finally {
    await rm(partial, { recursive: true, force: true });
  }
}

/** The uploader's captions in the spoken language, else the automatic ones, which come in every language. */
export function captionArguments({ language, subtitles, automatic_captions }: Info): string[] {
  const written = Object.keys(subtitles ?? {}).filter((tag) => tag !== 'live_chat');
  const automatic = Object.keys(automatic_captions ?? {});
  const original = automatic.find((tag) => tag.endsWith('-orig'));
  const spoken = (language ?? original)?.split('-')[0];
  const isSpoken = (tag: string): boolean => tag.split('-')[0] === spoken;
  const own = written.find(isSpoken) ?? (spoken ? undefined : written[0]);
  const tag =
    own ?? automatic.find((each) => isSpoken(each) && each.endsWith('-orig')) ?? automatic.find(isSpoken);
  if (!tag) return [];
  // With --ignore-errors, captions that fail to come do not stop the video.
  const pattern = tag.replace(/[^\w-]/g, '.');
  return [
    own ? '--write-subs' : '--write-auto-subs',
    `--sub-langs=${pattern}`,
    '--sub-format',
    CAPTION_FORMATS.join('/'),
    '--ignore-errors',
  ];
}
