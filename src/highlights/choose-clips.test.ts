import { expect, it } from 'vitest';
import { BAKERY_SHOW, saidIn, speak } from '../testing/speak.ts';
import type { TimeRange } from '../text/word.ts';
import { findHighlights } from './select-highlights.ts';

it('passes over what an earlier clip says, by its words alone', async () => {
  const show = speak(BAKERY_SHOW);
  const choose = (made: TimeRange[][]) =>
    findHighlights(show, { count: 5, min: 20, max: 35, mode: 'clips', made }, {});
  const textsOf = (clips: { segments: TimeRange[] }[]) =>
    clips.map(({ segments }) => saidIn(show.words, segments[0]));
  const [first, ...rest] = await choose([]);
  const later = textsOf(await choose([first.segments]));
  expect(later).toEqual(expect.arrayContaining(textsOf(rest)));
  expect(later.join(' ')).not.toContain(textsOf([first])[0].slice(100, 160));
});
