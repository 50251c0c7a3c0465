import { beforeAll, expect, it, vi } from 'vitest';
import { textOf } from '../speech/dub/lines-to-speak.ts';
import { totalLength, within } from '../speech/sound/ranges.ts';
import { scratch } from '../testing/scratch.ts';
import { describeWithData, testData } from '../testing/test-data.ts';
import { readTranscript } from '../transcript/read-transcript.ts';
import { planClips } from './plan-clips.ts';

const at = scratch();
const model = 'base';
beforeAll(() => {
  vi.stubEnv('REELWRIGHT_SPEECH_THREADS', '1');
  vi.stubEnv('REELWRIGHT_VAD_MODEL', 'none');
});

describeWithData('with real recordings', () => {
  it('cuts the ums of a recording with no transcript, and no word', async () => {
    const media = testData('voices/fillers.flac');
    const { plan } = await planClips({ media, model, mode: 'cleanup', out: at('fillers') });
    const { segments, captions } = plan.clips[0]!;
    for (const word of (await readTranscript(testData('voices/fillers-reference.TextGrid'))).words) {
      const playedMs = totalLength(within(segments, word));
      if (word.text.trim() === 'um') expect(playedMs).toBeLessThan(60);
      else expect(word.endMs - word.startMs - playedMs, word.text).toBeLessThan(60);
    }
    expect(textOf(captions!)).not.toMatch(/\bu[mh]\b/i);
  });

  it('captions two people who talk at once, or says where it could not', async () => {
    const onWarning = vi.fn();
    const range = [{ startMs: 0, endMs: 15_000 }];
    const media = testData('footage/two-comedians.mp4');
    const { plan } = await planClips({ media, model, range, crop: 'center', out: at('both'), onWarning });
    const { captions = [], doubts = [] } = plan.clips[0]!;
    const missing = doubts.filter(({ kind }) => kind === 'captions');
    for (let ms = 0; ms < 15_000; ms += 500) {
      const isNear = ({ startMs = 0, endMs = 0 }): boolean => startMs - 1500 < ms && ms < endMs + 1500;
      expect([...captions, ...missing].some(isNear), `${ms} ms`).toBe(true);
    }
    expect(/No words could be made out.*0:\d\d/.test(onWarning.mock.calls.join())).toBe(missing.length > 0);
  });
});
