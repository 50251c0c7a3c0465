import { cueOfWords, fitWords } from '../cues/cues-from-words.ts';
import { textWidth } from '../cues/wrap-lines.ts';
import { withCues, type Cue, type Transcript } from '../transcript.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import { limitsOf, readingMs, type Limits, type LintOptions } from './lint-limits.ts';
import { screenAreas } from './lint-transcript.ts';
import { piecesOf, restoreCue, type Piece } from './pieces.ts';

/** A cue may start this far from its speech, about 12 frames, before viewers see it as out of sync. */
const LEEWAY_MS = 500;

/**
 * Wraps, splits, joins and retimes cues to meet the limits, and never changes a word. Speech that is too fast
 * to read stays so: `lintTranscript` tells what remains.
 *
 * @example
 * const fixed = fixTranscript(transcript, { rules: 'netflix', fps: 25 });
 */
export function fixTranscript(transcript: Transcript, options: LintOptions = {}): Transcript {
  const limits = limitsOf(options);
  // Labels take up room, so they become part of the text.
  const labelled = transcript.cues.some((cue) => cue.labelled);
  const shown = labelSpeakers(transcript.cues, {}).map((cue) =>
    labelled ? { ...cue, speaker: undefined, labelled: false } : cue,
  );
  const cues = screenAreas(shown).flatMap((area) => {
    const shaped = area
      .flatMap((cue) => reshape(cue, limits, transcript.wordTimed))
      .sort((a, b) => a.startMs - b.startMs);
    return retime(joinBrief(shaped, limits), limits);
  });
  return withCues(transcript, labelled ? cues.map((cue) => ({ ...cue, speaker: undefined })) : cues);
}

function fits({ text }: Cue, { maxLineLength, maxLines }: Limits): boolean {
  const lines = text.split('\n');
  return lines.length <= maxLines && lines.every((line) => textWidth(line) <= maxLineLength);
}

function reshape(cue: Cue, limits: Limits, wordTimed: boolean): Cue[] {
  // Without word times, a short text that lingers was most likely said at the start.
  if (fits(cue, limits) && (!wordTimed || cue.endMs - cue.startMs <= limits.maxDurationMs)) return [cue];
  const turns: Piece[][] = [];
  for (const piece of piecesOf(cue)) {
    if (piece.opensTurn || turns.length === 0) turns.push([]);
    turns.at(-1)?.push(piece);
  }
  const shape = wordTimed ? limits : { ...limits, maxDurationMs: Infinity };
  const parts = turns.flatMap((turn) => fitWords(turn, shape)).map(restoreCue);
  if (parts.length === 0) return [cue];
  parts[0]!.startMs = cue.startMs;
  parts.at(-1)!.endMs = cue.endMs;
  return parts;
}

/** Joins a cue to the one before it where either has no room to last long enough, and the two fit as one. */
function joinBrief(cues: Cue[], limits: Limits): Cue[] {
  const joined: Cue[] = [];
  const room = (cue: Cue, next: Cue | undefined): number =>
    (next?.startMs ?? Infinity) - limits.gapMs - cue.startMs;
  cues.forEach((cue, index) => {
    const last = joined.at(-1);
    const brief =
      last &&
      Math.min(room(last, cue), room(cue, cues[index + 1])) <
        Math.max(limits.minDurationMs - 1, LEEWAY_MS / 2);
    if (
      brief &&
      last.speaker === cue.speaker &&
      last.words[0]?.speaker === cue.words[0]?.speaker &&
      cue.startMs - last.endMs < LEEWAY_MS
    ) {
      const pieces = [...piecesOf(last), ...piecesOf(cue, last.text)];
      const both = {
        ...restoreCue(cueOfWords(pieces, limits.maxLineLength)),
        startMs: last.startMs,
        endMs: Math.max(last.endMs, cue.endMs),
      };
      const oneTurn = !pieces.slice(1).some(({ opensTurn }) => opensTurn);
      if (oneTurn && fits(both, limits) && both.endMs - both.startMs <= limits.maxDurationMs) {
        joined[joined.length - 1] = both;
        return;
      }
    }
    joined.push(cue);
  });
  return joined;
}

/** Opens the gaps, then gives each hurried cue the free time around it and what its neighbours can spare. */
function retime(given: Cue[], limits: Limits): Cue[] {
  const cues = given.map((cue) => ({ ...cue }));
  const gapMs = Math.ceil(limits.gapMs);
  const needs = cues.map(({ text }) =>
    Math.min(limits.maxDurationMs, Math.ceil(Math.max(limits.minDurationMs, readingMs(text, limits)))),
  );
  const latestEnd = (index: number): number => (cues[index + 1]?.startMs ?? Infinity) - gapMs;

  cues.forEach((cue, index) => {
    const next = cues[index + 1];
    // Cues that start together take turns.
    if (next && latestEnd(index) <= cue.startMs) {
      next.startMs =
        cue.startMs + gapMs + Math.max(1, Math.min(needs[index]!, Math.round((cue.endMs - cue.startMs) / 2)));
      next.endMs = Math.max(next.endMs, next.startMs + 1);
    }
    const tolerated = next && next.startMs - cue.endMs >= Math.floor(limits.gapMs);
    cue.endMs = Math.min(
      cue.endMs,
      tolerated ? Infinity : latestEnd(index),
      cue.startMs + limits.maxDurationMs,
    );
  });

  cues.forEach((cue, index) => {
    const [last, next] = [cues[index - 1], cues[index + 1]];
    const lacks = (): number => Math.max(0, needs[index]! - (cue.endMs - cue.startMs));
    if (cue.endMs - cue.startMs >= Math.floor(Math.max(limits.minDurationMs, readingMs(cue.text, limits))))
      return;
    cue.endMs = Math.max(cue.endMs, Math.min(cue.endMs + lacks(), latestEnd(index)));

    const earliest = last ? Math.min(last.endMs, last.startMs + needs[index - 1]!) + gapMs : 0;
    const startMs = Math.max(cue.startMs - lacks(), earliest, given[index]!.startMs - LEEWAY_MS);
    if (startMs < cue.startMs) {
      cue.startMs = startMs;
      if (last) last.endMs = Math.min(last.endMs, startMs - gapMs);
    }
    if (!next || lacks() === 0) return;
    const delayMs = Math.min(lacks(), LEEWAY_MS, latestEnd(index + 1) - next.startMs - needs[index + 1]!);
    if (delayMs <= 0) return;
    next.startMs += delayMs;
    next.endMs = Math.max(next.endMs, next.startMs);
    cue.endMs = Math.min(cue.endMs + lacks(), latestEnd(index));
  });
  return cues;
}
