import { writeFile } from 'node:fs/promises';
import { cachedFile } from '../../files/cached-file.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { VERSION } from '../../files/package-root.ts';
import type { VideoInfo } from '../media-info.ts';
import { findFfmpeg } from '../tools/find-ffmpeg.ts';
import { inspectFfmpeg } from '../tools/inspect-ffmpeg.ts';
import { filterPath } from './filter-path.ts';
import { HDR_PEAK_NITS, HDR_WHITE_NITS, hdrToSdr, TONE_KNEE, type HdrSignal } from './hdr-to-sdr.ts';

type Color = VideoInfo['color'];

/** Points a side. PQ spends under 60% of its range on what SDR can show, so it needs more than the usual 33. */
const TABLE_SIZE = 49;

/** Filters from HDR in YUV to limited-range BT.709. Homebrew's ffmpeg, among others, is built without `zscale`. */
export async function toneMapFilters(color: Color): Promise<string[]> {
  const { filters } = await inspectFfmpeg((await findFfmpeg()).ffmpeg);
  return filters.has('zscale') && filters.has('tonemap') ? withZscale(color) : withTable(color);
}

const rangeOf = (color: Color): string => (color.fullRange ? 'pc' : 'tv');
const primariesOf = (color: Color): HdrSignal['primaries'] =>
  color.primaries === 'bt709' ? 'bt709' : 'bt2020';

const withZscale = (color: Color): string[] => [
  `setparams=range=${rangeOf(color)}:colorspace=${color.matrix}:color_trc=${color.transfer}:color_primaries=${primariesOf(color)}`,
  `zscale=t=linear:npl=${HDR_WHITE_NITS}`,
  'format=gbrpf32le',
  'zscale=p=bt709',
  `tonemap=mobius:param=${TONE_KNEE}:peak=${HDR_PEAK_NITS / HDR_WHITE_NITS}:desat=0`,
  'zscale=t=bt709:m=bt709:r=tv',
];

/** The same curve as a 3D LUT, which any build can apply. */
export async function withTable(color: Color): Promise<string[]> {
  const signal: HdrSignal = { isPq: color.transfer === 'smpte2084', primaries: primariesOf(color) };
  const table = await cachedFile(['luts', `${fingerprint(VERSION, signal, TABLE_SIZE)}.cube`], (file) => {
    const rows = Array.from({ length: TABLE_SIZE ** 3 }, (_, row) => {
      const rgb = [0, 1, 2].map(
        (axis) => (Math.floor(row / TABLE_SIZE ** axis) % TABLE_SIZE) / (TABLE_SIZE - 1),
      );
      return hdrToSdr(rgb, signal)
        .map((value) => value.toFixed(4))
        .join(' ');
    });
    return writeFile(file, `LUT_3D_SIZE ${TABLE_SIZE}\n${rows.join('\n')}\n`);
  });
  const matrix = color.matrix === 'bt709' ? 'bt709' : 'bt2020';
  return [
    `scale=in_color_matrix=${matrix}:in_range=${rangeOf(color)}:flags=bilinear+accurate_rnd`,
    'format=gbrp16le',
    `lut3d=file=${filterPath(table)}`,
    'setparams=color_primaries=bt709:color_trc=bt709',
    'scale=out_color_matrix=bt709:out_range=tv:flags=bilinear+accurate_rnd',
  ];
}
