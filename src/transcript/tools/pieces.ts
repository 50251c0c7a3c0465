import { needsSpace } from '../../text/normalize-words.ts';
import type { Word } from '../../text/word.ts';
import { splitWords } from '../cues/split-words.ts';
import type { Cue, TextStyle } from '../transcript.ts';
import { wordOffsets } from '../writing/cue-runs.ts';

/**
 * A word of a cue's text, spoken or not. Cues are cut and joined as pieces, so that sound descriptions and
 * italics go along with the words.
 */
export type Piece = Word & { spoken: Word[]; styles: TextStyle['style'][]; source: Cue; opensTurn: boolean };

export function piecesOf(cue: Cue, before = ''): Piece[] {
  const starts = splitWords(cue.text).map(({ from }, index) => (index === 0 ? 0 : from));
  // A speaker's dash stays with the word after it.
  const cuts = starts.filter(
    (from, index) => index === 0 || !/^(?:[-–—]|>>)\s$/.test(cue.text.slice(starts[index - 1], from)),
  );
  const located = [...wordOffsets(cue)];
  const exact = located.length === cue.words.length;
  const timeAt = (offset: number): number =>
    Math.round(cue.startMs + ((cue.endMs - cue.startMs) * offset) / cue.text.length);
  let [next, lastMs] = [0, cue.startMs];

  return cuts.map((from, index) => {
    const to = cuts[index + 1] ?? cue.text.length;
    const first = next;
    while ((located[next]?.[0] ?? Infinity) < to) next++;
    const spoken = (exact ? cue.words.slice(first, next) : index === 0 ? cue.words : []) satisfies Word[];
    const timed = exact && cue.words.length > 0;
    const startMs = timed
      ? located[first] && next > first
        ? located[first][1].startMs
        : lastMs
      : timeAt(from);
    const endMs = timed ? (next > first ? located[next - 1]![1].endMs : lastMs) : timeAt(to);
    lastMs = endMs;
    const text = cue.text.slice(from, to).trim().replaceAll('\n', ' ');
    const gap = index === 0 ? '\n' : cue.text.charAt(from - 1);
    const spaced =
      gap === '\n'
        ? needsSpace(index === 0 ? before : cue.text.slice(Math.max(0, from - 9), from - 1), text)
        : /\s/.test(gap);
    return {
      text: spaced ? ` ${text}` : text,
      startMs,
      endMs,
      speaker: spoken[0]?.speaker ?? cue.speaker,
      spoken,
      styles: (cue.styles ?? [])
        .filter((span) => span.from < from + text.length && span.to > from)
        .map(({ style }) => style),
      source: cue,
      opensTurn: gap === '\n' && /^(?:[-–—]|>>)/.test(text),
    };
  });
}

/** Finishes a cue that was built from pieces as if they were words. */
export function restoreCue(cue: Cue): Cue {
  const pieces = cue.words as Piece[];
  const source = pieces[0]!.source;
  const styles: TextStyle[] = [];
  let at = 0;
  for (const piece of pieces) {
    const from = Math.max(at, cue.text.indexOf(piece.text.trim().charAt(0), at));
    const to = from + piece.text.trim().length;
    for (const style of piece.styles) {
      const open = styles.slice(-3).find((span) => span.style === style && span.to === at);
      if (open) open.to = to;
      else styles.push({ style, from, to });
    }
    at = to;
  }
  return {
    ...cue,
    words: pieces.flatMap(({ spoken }) => spoken),
    ...(styles.length > 0 && { styles }),
    ...(source.top && { top: true }),
    ...(source.labelled && source.text.startsWith(pieces[0]!.text.trim()) && { labelled: true }),
    ...(source.native && { native: source.native }),
  };
}
