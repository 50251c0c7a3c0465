import { expect, it } from 'vitest';
import { lengthMs, saidIn } from '../testing/speak.ts';
import { describeWithData, testData } from '../testing/test-data.ts';
import { readTranscript } from '../transcript/read-transcript.ts';
import { selectHighlights } from './select-highlights.ts';

describeWithData('highlights of real recordings', () => {
  it("ends a lecture's clips on a punch line or a conclusion", async () => {
    const transcript = await readTranscript(testData('media', 'lecture.whisper.json'));
    const clips = await selectHighlights(transcript, { count: 2, max: 125 });
    expect(clips).toHaveLength(2);
    for (const { segments } of clips)
      expect(saidIn(transcript.words, segments[0])).toMatch(
        /(enough to kill you|idea of wrecking|still alive)\.$/,
      );
    // From its set-up to its punch line, the demonstration lasts two minutes.
    expect(saidIn(transcript.words, clips[0].segments[0])).toMatch(/^Now, I am such.*still alive\.$/);
    for (const { hook } of clips) expect(hook).toMatch(/^(\S+( \S+){3,10})?$/);
  });

  it('takes whole sentences from a podcast, outside its intro, sponsor reads and outro', async () => {
    const transcript = await readTranscript(testData('episodes', 'talk-python-504-developer-trends.vtt'));
    const clips = await selectHighlights(transcript, { count: 25 });
    expect(clips.length).toBeGreaterThanOrEqual(5);
    for (const { segments } of clips) {
      expect(saidIn(transcript.words, segments[0])).toMatch(/^[A-Z0-9].*[.!?]$/);
      expect(lengthMs(segments)).toBeGreaterThan(30_000);
      for (const [from, to] of [
        [0, 130],
        [549, 638],
        [1433, 1535],
        [4064, 4200],
      ]) {
        expect(segments[0].endMs < from * 1000 + 500 || segments[0].startMs > to * 1000).toBe(true);
      }
    }
  });

  it('words the clips of a Japanese episode in Japanese', async () => {
    const clips = await selectHighlights(
      await readTranscript(testData('episodes', 'kaigai-career-log-37.ja.json')),
    );
    expect(clips.map(({ title }) => title)).toEqual(
      Array(5).fill(expect.stringMatching(/^(?=.*\P{ASCII})[^ ]{2,35}$/u)),
    );
  });
});
