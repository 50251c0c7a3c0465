import { pageLimits } from '../../../../compositions/layers/caption-room.ts';
import { lookOf } from '../../../../compositions/layers/look.ts';
import { DEFAULT_STYLE, type Style } from '../../../../templates/style.ts';
import { clipForAspect } from '../../../clip/schema/clip-for-aspect.ts';
import { lastAtOrBefore } from '../../../clip/time/last-at-or-before.ts';
import { clamp } from '../../../clip/geometry/rect.ts';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { frameToMs } from '../../../clip/time/timeline.ts';
import { pageCaptions } from '../../../transcript/paging/page-captions.ts';
import { momentAt } from '../../edits/clip-time.ts';
import { captionFinder } from '../../edits/script.ts';
import { correctWords, retimeWords } from '../../edits/words.ts';
import type { OpenClip } from '../state/open-clip.tsx';
import type { Grip, Item } from './item.ts';

/** A page is not squeezed below this for each of its words. */
const SHORTEST_WORD_MS = 40;
const COARSE_STEP_MS = 100;

/** The pages of captions. Moving one retimes its words, between those before and after it. */
export function captionItems(open: OpenClip): Item[] {
  const { clip, aspect, timeline, script } = open;
  const isShown = captionFinder(clip);
  const frameMs = frameToMs(1, timeline.fps);
  const wordOn = (frame: number): number =>
    lastAtOrBefore(script, momentAt(clip, timeline, frame).sourceMs + frameMs / 2, ({ startMs }) => startMs);

  return pageCaptions(clipForAspect(clip, aspect), timeline, pageLimits(styleOf(open))).map(
    (page, index): Item => {
      const [first, last] = [wordOn(page.from), wordOn(page.words.at(-1)!.from)];
      const words =
        first >= 0 && momentAt(clip, timeline, page.from).isOwn
          ? script.slice(first, last + 1).filter(isShown)
          : [];
      const shown = { key: `captions:${index}`, name: 'Caption', label: page.text.trim(), from: page.from };
      const to = Math.max(page.from + 1, Math.min(page.to, page.words.at(-1)!.spokenTo));
      // Those of a voice-over or of another recording are not in the script.
      if (words.length !== page.words.length)
        return { ...shown, to, grips: [], times: [], drag: () => clip, step: () => clip };

      const [startMs, endMs] = [words[0]!.startMs, words.at(-1)!.endMs];
      const earliest = Math.min(startMs, script[first - 1]?.endMs ?? 0);
      const latest = Math.max(endMs, script[last + 1]?.startMs ?? Infinity);
      const slackMs = Math.max(0, endMs - startMs - SHORTEST_WORD_MS * words.length);
      const drag = (grip: Grip, byMs: number): ClipProps => {
        const by = clamp(
          byMs,
          grip === 'end' ? -slackMs : earliest - startMs,
          grip === 'start' ? slackMs : latest - endMs,
        );
        const range = {
          startMs: startMs + (grip === 'end' ? 0 : by),
          endMs: endMs + (grip === 'start' ? 0 : by),
        };
        return by === 0 ? clip : retimeWords(clip, words, range);
      };
      return {
        ...{ ...shown, to, drag },
        grips: ['start', 'end', 'body'],
        step: (grip, direction, isFine) => drag(grip, direction * (isFine ? frameMs : COARSE_STEP_MS)),
        times: [
          {
            label: 'In',
            ms: startMs,
            least: earliest,
            most: startMs + slackMs,
            set: (ms) => drag('start', ms - startMs),
          },
          {
            label: 'Out',
            ms: endMs,
            least: endMs - slackMs,
            most: latest,
            set: (ms) => drag('end', ms - endMs),
          },
        ],
        remove: () => correctWords(clip, words, ''),
        shows: { panel: 'transcript', reveal: { startMs, endMs } },
      };
    },
  );
}

/** The preview reports a template or an option that is wrong. The track just pages the usual way. */
function styleOf({ clip, aspect, playable }: OpenClip): Style {
  try {
    return lookOf(clipForAspect(clip, aspect), playable?.templates ?? []).style;
  } catch {
    return DEFAULT_STYLE;
  }
}
