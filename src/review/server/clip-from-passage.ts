import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { describeRange } from '../../highlights/describe-range.ts';
import { stressKeywords } from '../../highlights/stress-keywords.ts';
import { transcriptFromWords } from '../../transcript/transcript-from-words.ts';
import type { PassageRequest } from '../protocol.ts';

/** A clip of a passage that a person chose, titled and hooked like those that were chosen for them. */
export function clipFromPassage({ like, words, range, index }: PassageRequest): ClipProps {
  const { source, audioTrack, tracks, transcript, language, platform } = like;
  const { template, templateOptions, fonts, progressBar, grade } = like;
  const speech = transcriptFromWords(words, { language });
  const { id, title, score, description, hashtags, hook, keywords } = describeRange(speech, range, index);
  return {
    ...{ id, title, score, reason: 'Chosen from the transcript.', description, hashtags },
    ...{ source, audioTrack, tracks, transcript, language, platform, segments: [range] },
    ...{ template, templateOptions, fonts, progressBar, grade },
    hook: hook ? { text: hook } : undefined,
    captions: stressKeywords(words, keywords),
  };
}
