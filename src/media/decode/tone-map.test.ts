import { expect, it } from 'vitest';
import { ffmpeg } from '../ffmpeg.ts';
import { findFfmpeg } from '../tools/find-ffmpeg.ts';
import { inspectFfmpeg } from '../tools/inspect-ffmpeg.ts';
import { toneMapFilters, withTable } from './tone-map.ts';

const hasZscale = (await inspectFfmpeg((await findFfmpeg()).ffmpeg)).filters.has('zscale');
/** Black to PQ's 1,000 nits across, and hues down. All are inside BT.709: beyond it, the two clip differently. */
const CHART =
  "color=s=64x64:d=0.04,format=yuv444p10le,geq='64+657*X/W':'512+X/2*sin(Y/10)':'512+X/2*cos(Y/10)'";

it.skipIf(!hasZscale).each(['smpte2084', 'arib-std-b67'])(
  'the table for builds without zscale gives the colours that zscale does, from %s',
  async (transfer) => {
    const color = { matrix: 'bt2020nc', tagged: true, transfer, primaries: 'bt2020', fullRange: false };
    const through = async (filters: string[]) =>
      (
        await ffmpeg([
          '-f',
          'lavfi',
          '-i',
          CHART,
          '-vf',
          `${filters.join()},format=yuv444p`,
          '-f',
          'rawvideo',
          '-',
        ])
      ).stdout;
    const [expected, actual] = [
      await through(await toneMapFilters(color)),
      await through(await withTable(color)),
    ];
    const errors = [...actual].map((value, index) => Math.abs(value - expected[index])).sort((a, b) => a - b);
    expect(errors.reduce((a, b) => a + b) / errors.length).toBeLessThan(1);
    expect(errors[Math.floor(errors.length * 0.99)]).toBeLessThanOrEqual(4);
  },
);
