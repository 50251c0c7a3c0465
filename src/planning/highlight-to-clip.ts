import { addDoubt } from '../clip/doubts.ts';
import { isHeard } from '../clip/words/clip-words.ts';
import { hookDurationMs } from '../clip/words/hook-duration.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { Word } from '../text/word.ts';
import type { Highlight } from '../highlights/highlight.ts';
import { stressKeywords } from '../highlights/stress-keywords.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { DEFAULT_TEMPLATE_NAME } from '../style/check-template.ts';
import type { Recording } from './open-recording.ts';
import type { PlanSettings } from '../options/plan-options.ts';
import { asAudiogram } from './as-audiogram.ts';
import type { RecordingWords } from './load-transcript.ts';

export function highlightToClip(
  highlight: Highlight,
  { media, audioTrack, out, isShown }: Recording,
  words: RecordingWords | null,
  { output, audiogram }: Pick<PlanSettings, 'output' | 'audiogram'>,
): ClipProps {
  const { id, title, score, reason, description, hashtags, segments, keywords, otherHooks } = highlight;
  // An audiogram always shows its title, so it gets only a hook that was asked for.
  const found = output.hook === false || !isShown ? '' : highlight.hook;
  const hook = typeof output.hook === 'string' ? output.hook : found;
  const spoken =
    words?.transcript.words.filter((word) => segments.some((segment) => isHeard(word, segment))) ?? [];
  let clip: ClipProps = {
    id,
    title,
    score,
    reason,
    description: description || undefined,
    hashtags: hashtags.length > 0 ? hashtags : undefined,
    posts: highlight.posts,
    source: planPath(out, media.file),
    audioTrack,
    transcript: words ? planPath(out, words.file) : undefined,
    language: words?.transcript.language,
    segments,
    platform: output.platform,
    template: DEFAULT_TEMPLATE_NAME,
    hook: hook ? { text: hook, durationMs: hookDurationMs(hook) } : undefined,
    otherHooks: output.hook !== false && isShown && otherHooks?.length ? otherHooks : undefined,
    progressBar: !output.progressBar ? undefined : { position: 'bottom' },
    captions: !output.captions || !words ? undefined : stressKeywords(spoken, keywords).map(toCaption),
  };
  if (highlight.roughCut)
    clip = addDoubt(clip, { kind: 'cut', message: 'It may start or end in the middle of a thought.' });
  return isShown ? clip : asAudiogram(clip, audiogram, out);
}

export const toCaption = ({
  text,
  startMs,
  endMs,
  speaker,
  rough,
  emphasis,
  style,
  pageBreakAfter,
}: Word): Word => ({
  text,
  startMs: Math.max(0, Math.round(startMs)),
  endMs: Math.max(0, Math.round(endMs)),
  speaker,
  ...(rough && { rough }),
  emphasis,
  style,
  pageBreakAfter,
});
