import { isHeard } from '../clip/words/clip-words.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { Word } from '../text/word.ts';
import type { Highlight } from '../highlights/highlight.ts';
import { stressKeywords } from '../highlights/stress-keywords.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { DEFAULT_TEMPLATE_NAME } from '../style/check-template.ts';
import { asAudiogram } from './as-audiogram.ts';
import type { RecordingWords } from './load-transcript.ts';
import type { PlanOptions } from './plan-options.ts';

type Recording = { media: MediaInfo; words: RecordingWords | null; out: string };

const HOOK_MS = 3000;
/** A longer hook stays for as long as it takes to read. */
const READING_MS_PER_CHARACTER = 70;

export function highlightToClip(
  highlight: Highlight,
  { media, words, out }: Recording,
  options: PlanOptions,
): ClipProps {
  const { id, title, score, reason, description, hashtags, segments, keywords } = highlight;
  const hook = typeof options.hook === 'string' ? options.hook : options.hook === false ? '' : highlight.hook;
  const spoken =
    words?.transcript.words.filter((word) => segments.some((segment) => isHeard(word, segment))) ?? [];
  const clip: ClipProps = {
    id,
    title,
    score,
    reason,
    description: description || undefined,
    hashtags: hashtags.length > 0 ? hashtags : undefined,
    source: planPath(out, media.file),
    audioTrack: options.audioTrack,
    transcript: words ? planPath(out, words.file) : undefined,
    language: words?.transcript.language,
    segments,
    platform: options.platform,
    template: DEFAULT_TEMPLATE_NAME,
    hook: hook
      ? { text: hook, durationMs: Math.max(HOOK_MS, hook.length * READING_MS_PER_CHARACTER) }
      : undefined,
    progressBar: options.progressBar === false ? undefined : { position: 'bottom' },
    captions:
      options.captions === false || !words ? undefined : stressKeywords(spoken, keywords).map(toCaption),
  };
  return media.video ? clip : asAudiogram(clip, options, out);
}

export const toCaption = ({
  text,
  startMs,
  endMs,
  speaker,
  emphasis,
  style,
  pageBreakAfter,
}: Word): Word => ({
  text,
  startMs: Math.max(0, Math.round(startMs)),
  endMs: Math.max(0, Math.round(endMs)),
  speaker,
  emphasis,
  style,
  pageBreakAfter,
});
