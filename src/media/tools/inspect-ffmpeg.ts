import { inspectOnce } from './inspect-once.ts';

export type FfmpegVersion = { version: string; major: number; supported: boolean };
export type FfmpegBuild = FfmpegVersion & { filters: Set<string>; encoders: Set<string> };

const NEEDED_FILTERS = [
  'overlay',
  'crop',
  'scale',
  'colorspace',
  'fps',
  'concat',
  'afade',
  'amix',
  'aresample',
  'ebur128',
];
const NEEDED_ENCODERS = ['libx264', 'aac', 'png'];

/** libavformat's major number rises with each major release: 59 is ffmpeg 5. */
const LIBAVFORMAT_AHEAD_BY = 54;
/** ffmpeg 5.1 has libavformat 59.27. */
const OLDEST_LIBAVFORMAT = { major: 59, minor: 27 };

/** Reads `-version`. A git build is named by a date or a commit, so the release is told from its libraries. */
export function parseFfmpegVersion(text: string): FfmpegVersion | undefined {
  const version = /^ff(?:mpeg|probe) version (\S+)/m.exec(text)?.[1];
  const library = /^libavformat\s+(\d+)\.\s*(\d+)/m.exec(text);
  if (!version || !library) return undefined;
  const [major, minor] = [Number(library[1]), Number(library[2])];
  return {
    version,
    major: major - LIBAVFORMAT_AHEAD_BY,
    supported: (major - OLDEST_LIBAVFORMAT.major || minor - OLDEST_LIBAVFORMAT.minor) >= 0,
  };
}

/** Reads `-filters` or `-encoders`: a column of flags, then the name. */
const parseNames = (text: string): Set<string> =>
  new Set(Array.from(text.matchAll(/^ [A-Z.]{2,6} +(\w[\w-]*) /gm), (match) => match[1]!));

export async function inspectFfmpeg(ffmpeg: string): Promise<FfmpegBuild> {
  const printed = await inspectOnce(ffmpeg, ['-version']);
  const version = parseFfmpegVersion(printed);
  if (!version || !/^ffmpeg /m.test(printed)) throw new Error('it does not answer as ffmpeg does');
  const [filters, encoders] = await Promise.all([
    inspectOnce(ffmpeg, ['-hide_banner', '-filters']),
    inspectOnce(ffmpeg, ['-hide_banner', '-encoders']),
  ]);
  return { ...version, filters: parseNames(filters), encoders: parseNames(encoders) };
}

/** Why this build cannot render clips, if it cannot. */
export function ffmpegFault({ version, supported, filters, encoders }: FfmpegBuild): string | undefined {
  if (!supported) return `it is version ${version}, and 5.1 or later is needed`;
  const missing = [
    ...NEEDED_FILTERS.filter((name) => !filters.has(name)),
    ...NEEDED_ENCODERS.filter((name) => !encoders.has(name)),
  ];
  return missing.length > 0 ? `it was built without ${missing.join(', ')}` : undefined;
}
