import { expect, it } from 'vitest';
import { pageCaptions } from '../../src/transcript/paging/page-captions.ts';
import type { ClipProps } from '../../src/clip/schema/plan-schema.ts';
import { buildTimeline } from '../../src/clip/time/timeline.ts';
import { castOf } from './cast-of.ts';

/** One word a second, by these speakers. Returns the name that is up in the middle of each. */
function namesIn(labels: (string | undefined)[], lowerThirds: ClipProps['lowerThirds']) {
  const captions = labels.map((speaker, at) => ({
    text: ' Word.',
    startMs: at * 1000,
    endMs: at * 1000 + 1000,
    speaker,
  }));
  const clip = {
    id: 'a',
    source: 'a.mp4',
    segments: [{ startMs: 0, endMs: labels.length * 1000 }],
    captions,
    lowerThirds,
  };
  const timeline = buildTimeline(clip, 10);
  const { speakerAt } = castOf(
    clip,
    timeline,
    pageCaptions(clip, timeline, { maxWords: 1, maxCharacters: 20 }),
  );
  return labels.map((_, at) => speakerAt(at * 10 + 5)?.name);
}

it('names a voice after the lower third that is due as it starts, whenever it speaks', () => {
  expect(namesIn(['A', 'B', 'A', 'B'], [{ name: 'Guest', atMs: 900 }])).toEqual([
    undefined,
    'Guest',
    undefined,
    'Guest',
  ]);
});

it('takes names from labels, and never gives a named voice another name', () => {
  expect(namesIn(['Host', 'Guest'], [{ name: 'Guest', atMs: 0 }])).toEqual(['Host', 'Guest']);
});

it('keeps a name up without labels only if there is no other', () => {
  const nobody = [undefined, undefined, undefined];
  const due = (name: string, atMs: number) => ({ name, atMs, durationMs: 1000 });
  expect(namesIn(nobody, [due('Host', 0)])).toEqual(['Host', 'Host', 'Host']);
  expect(namesIn(nobody, [due('Host', 0), due('Guest', 1000)])).toEqual(['Host', 'Guest', undefined]);
});
