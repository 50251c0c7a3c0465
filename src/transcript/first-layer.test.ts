import { expect, it, vi } from 'vitest';
import { describeWithData, testData } from '../testing/test-data.ts';
import { firstLayer } from './first-layer.ts';
import { readTranscript } from './read-transcript.ts';

describeWithData('the first layer', () => {
  it('of karaoke in three languages is one language, with a warning', async () => {
    const onWarning = vi.fn();
    const { words } = firstLayer(await readTranscript(testData('formats/ass/karaoke-three-layers.ass')), {
      onWarning,
    });
    expect(words.map(({ text }) => text).join('')).toMatch(
      /^ daremo ga sakaraezu ni mogutte iku sono me[ a-z]+$/,
    );
    expect(onWarning).toHaveBeenCalledOnce();
  });

  it('of ordinary subtitles is all of them', async () => {
    const transcript = await readTranscript(testData('formats/ass/plain.ass'));
    expect(firstLayer(transcript)).toBe(transcript);
  });
});
