import { expect, it } from 'vitest';
import { censorClip } from '../../style/censor-clip.ts';
import { postText } from './post-text.ts';

const clip = { id: 'a', source: 'a.mp4', segments: [], title: 'Two tides a day' };

it.each([
  ['Two tides a day.', ''],
  ['Two tides a day. “The moon pulls.”', '\n“The moon pulls.”\n'],
  ['The moon pulls. Two tides, a day!', '\nThe moon pulls.\n'],
  ['Two tides a day is the rule.', '\nTwo tides a day is the rule.\n'],
])('does not say the title again in %j', (description, rest) => {
  expect(postText({ ...clip, description })).toBe(`Two tides a day\n${rest}`);
});

it("adds each platform's post, censored, or only that of the clip's platform", () => {
  const posted = { ...clip, posts: { x: 'Darn moon', tiktok: 'Look #DarnMoon #sea' } };
  expect(postText(censorClip(posted, ['darn']))).toMatch(
    /\n\n--- TikTok ---\nLook #sea\n\n--- X ---\n\S*\*\S* moon\n$/,
  );
  expect(postText({ ...posted, platform: 'tiktok' })).not.toContain('--- X');
});
