import { formatClock } from '../../transcript/clock.ts';
import { tableCell } from '../../transcript/writing/table-cell.ts';
import { POST_PLATFORM_NAMES } from '../../clip/schema/post-platforms.ts';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { ClipResult } from '../../render/render-result.ts';
import type { ClipTexts } from './records.ts';

/** One clip of index.json. Its paths are absolute. */
export type IndexedClip = Pick<ClipResult, 'id' | 'title' | 'score' | 'durationMs' | 'segments' | 'doubts'> &
  ClipTexts & {
    recording: string;
    source: string;
    episode: string | null;
    plan: string;
    files: { aspect: Aspect; path: string; cover: string | null }[];
    subtitles: string[];
    /** The file that holds `text`. */
    post: string | null;
  };

type Row = { clip: IndexedClip; file?: IndexedClip['files'][number] };

const COLUMNS: Record<string, (row: Row) => string | number | null | undefined> = {
  recording: ({ clip }) => clip.recording,
  episode: ({ clip }) => clip.episode,
  id: ({ clip }) => clip.id,
  title: ({ clip }) => clip.title,
  aspect: ({ file }) => file?.aspect,
  file: ({ file }) => file?.path,
  cover: ({ file }) => file?.cover,
  subtitles: ({ clip }) => clip.subtitles[0],
  seconds: ({ clip }) => (clip.durationMs / 1000).toFixed(1),
  score: ({ clip }) => clip.score,
  hook: ({ clip }) => clip.hook,
  text: ({ clip }) => clip.text,
  hashtags: ({ clip }) => clip.hashtags.join(' '),
  ...Object.fromEntries(POST_PLATFORM_NAMES.map((name) => [name, ({ clip }: Row) => clip.posts[name]])),
  doubts: ({ clip }) =>
    clip.doubts
      .map(({ message, startMs }) =>
        startMs === undefined ? message : `${formatClock(startMs, { decimals: 0 })} ${message}`,
      )
      .join('\n'),
  source: ({ clip }) => clip.source,
  plan: ({ clip }) => clip.plan,
};

export const formatIndexJson = (clips: IndexedClip[]): string =>
  `${JSON.stringify({ version: 1, clips }, null, 2)}\n`;

/** A row for each video, since a scheduler posts one at a time. The byte-order mark tells Excel that it is UTF-8. */
export function formatIndexCsv(clips: IndexedClip[]): string {
  const rows = clips.flatMap((clip): Row[] =>
    clip.files.length > 0 ? clip.files.map((file) => ({ clip, file })) : [{ clip }],
  );
  // Some spreadsheets skip white space before they look for a formula.
  const cell = (value: unknown): string =>
    tableCell(
      String((value as string | null) ?? '')
        .replace(/\r\n?/g, '\n')
        .replace(/[^\P{Cc}\n]/gu, ' ')
        .trim(),
      ',',
    );
  const lines = rows.map((row) => Object.values(COLUMNS).map((read) => cell(read(row))));
  return `\ufeff${[Object.keys(COLUMNS), ...lines].map((line) => `${line.join(',')}\r\n`).join('')}`;
}
