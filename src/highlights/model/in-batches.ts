import type { Model } from '../../llm/open-model.ts';
import { estimateTokens } from '../../llm/token-usage.ts';

/** The rest of the context is for the instructions. */
const CLIPS_SHARE = 0.7;
/** The texts and posts of one clip. */
const REPLY_TOKENS = 500;
/** Models grow careless towards the end of a longer reply. */
const MOST_CLIPS = 10;

/** Groups what is to be sent about clips, so that each group and its reply fit the model's context. */
export function inBatches<Clip>({ contextTokens }: Model, clips: Clip[]): Clip[][] {
  const batches: Clip[][] = [];
  let used = Infinity;
  for (const clip of clips) {
    const tokens = estimateTokens(JSON.stringify(clip)) + REPLY_TOKENS;
    if (used + tokens > contextTokens * CLIPS_SHARE || batches.at(-1)!.length === MOST_CLIPS) {
      batches.push([]);
      used = 0;
    }
    batches.at(-1)!.push(clip);
    used += tokens;
  }
  return batches;
}
