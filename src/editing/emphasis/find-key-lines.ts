import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import type { Speech } from '../../text/languages/language-of-speech.ts';
import { lineQuality } from '../../text/sentences/line-quality.ts';
import { readSentences } from '../../text/sentences/read-sentences.ts';
import { sentenceTraits } from '../../text/sentences/sentence-traits.ts';
import { clipClock } from '../clip-clock.ts';
import { playedWords } from '../played-words.ts';
import { isClear, type Showing } from '../space-out.ts';

/** A sentence that an effect could stress. `atMs` is in source time. */
export type KeyLine = Showing & { atMs: number; text: string; worth: number };

/** The first seconds have the hook, and a zoom needs a wider shot before it to be seen as one. */
const OPENING_MS = 2500;
const SHORTEST_MS = 800;
const LONGEST_MS = 5000;
/** What a claim or a strong word adds, and what being the last line does. */
const POINT_WORTH = 0.1;
const PUNCHLINE_WORTH = 0.3;

/** The sentences of a clip on which the speaker is in view, in playing order. */
export function findKeyLines(clip: ClipProps, speech: Speech): KeyLine[] {
  const { sentences, language } = readSentences(
    { ...speech, words: playedWords(clip, speech.words) },
    speech.words,
  );
  const traits = sentences.map((sentence) => sentenceTraits(sentence, language));
  const clock = clipClock(clip);
  const covered = (clip.overlays ?? []).flatMap(({ type, atMs, durationMs = 0 }): Showing[] => {
    const fromMs = type === 'broll' && atMs !== undefined ? clock.at(atMs) : undefined;
    return fromMs === undefined ? [] : [{ fromMs, toMs: fromMs + durationMs }];
  });

  const lines = sentences.flatMap(({ startMs: atMs, endMs, text }, at, all): KeyLine[] => {
    const fromMs = clock.at(atMs);
    if (fromMs === undefined || fromMs < OPENING_MS) return [];
    const toMs = Math.round(Math.min(fromMs + LONGEST_MS, clock.until(fromMs, endMs)));
    const { points, question, replies } = traits[at]!;
    const worth =
      (lineQuality({ sentences, traits }, at) +
        POINT_WORTH * points +
        (at === all.length - 1 ? PUNCHLINE_WORTH : 0)) *
      (question || replies ? 0.5 : 1);
    return toMs - fromMs >= SHORTEST_MS ? [{ atMs, fromMs, toMs, text, worth }] : [];
  });
  return lines.filter((line) => isClear(line, covered, 0)).sort((a, b) => a.fromMs - b.fromMs);
}
