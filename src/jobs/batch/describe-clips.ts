import type { ClipProps, Plan } from '../../clip/schema/plan-schema.ts';
import { postText } from '../../render/post/post-text.ts';
import { clipResult } from '../../render/render-result.ts';
import type { BatchRecord, ClipTexts } from './records.ts';

/** What a record keeps of a plan's clips, before any is rendered. */
export const describeClips = ({ clips }: Plan): Pick<BatchRecord, 'clips' | 'texts'> => ({
  clips: clips.map((clip) => clipResult(clip)),
  texts: Object.fromEntries(clips.map((clip) => [clip.id, textsOf(clip)])),
});

function textsOf(clip: ClipProps): ClipTexts {
  const { hook, description = '', hashtags = [], posts = {} } = clip;
  const text = postText({ ...clip, posts: {} }).trim();
  return { hook: hook?.text ?? null, description, hashtags, text, posts };
}
