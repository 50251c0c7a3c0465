import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { hookDurationMs } from '../../clip/words/hook-duration.ts';
import { describeRanges } from '../../highlights/describe-ranges.ts';
import { stressKeywords } from '../../highlights/stress-keywords.ts';
import { censorClip } from '../../style/censor-clip.ts';
import { loadStyle } from '../../style/load-style.ts';
import { transcriptFromWords } from '../../transcript/transcript-from-words.ts';
import { inLookOf } from '../edits/in-look-of.ts';
import type { PassageRequest } from '../protocol.ts';
import type { ShowOptions } from './show.ts';

/** A clip of a passage that a person chose, titled and hooked like those that were chosen for them. */
export async function clipFromPassage(
  { like, words, range, index }: PassageRequest,
  { brand, censor }: ShowOptions,
): Promise<ClipProps> {
  const { source, audioTrack, tracks, transcript, language, platform } = like;
  const speech = transcriptFromWords(words, { language });
  const [described] = await describeRanges(speech, [range], { firstIndex: index });
  const { id, title, score, description, hashtags, hook, otherHooks, keywords } = described!;
  const clip = {
    ...{ id, title, score, reason: 'Chosen from the transcript.', description, hashtags },
    ...{ source, audioTrack, tracks, transcript, language, platform, segments: [range] },
    hook: hook ? { text: hook, durationMs: hookDurationMs(hook) } : undefined,
    otherHooks: otherHooks?.length ? otherHooks : undefined,
    captions: stressKeywords(words, keywords),
  };
  return censorClip(
    inLookOf({ ...clip, bleep: like.bleep }, like),
    (await loadStyle({ brand, censor })).censor,
  );
}
