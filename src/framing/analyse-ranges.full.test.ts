import { expect, it } from 'vitest';
import { probeMedia } from '../media/probe/probe-media.ts';
import { describeWithData, testData } from '../testing/test-data.ts';
import { analyseRanges } from './analyse-ranges.ts';

describeWithData('people across shots', () => {
  it.each([30, 60])('knows a host in a wide shot and a close one, from frame %i', async (from) => {
    const media = await probeMedia(testData('footage/talk-show.mp4'));
    const { shots } = await analyseRanges(media, [{ from, to: 560 }]);
    expect(shots.map(({ tracks }) => tracks.map(({ person }) => person))).toEqual([
      ['1'],
      ['2'],
      ['1'],
      ['2'],
    ]);
  });
});
