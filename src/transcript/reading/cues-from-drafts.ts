import type { TimeRange, Word } from '../../text/word.ts';
import { textWidth } from '../cues/wrap-lines.ts';
import type { Cue, TranscriptFormat } from '../transcript.ts';
import { lengthOf, spokenSpans, spreadWords, stampedWords, type SpokenSpan } from './cue-words.ts';
import type { Draft } from './draft.ts';
import { dropStart, flattenRuns, type FlatText } from './flatten-runs.ts';
import { findSpeakerLabels } from './speaker-labels.ts';

type Parsed = { cue: Cue; flat: FlatText; spans: SpokenSpan[] };
type Options = { format: TranscriptFormat; rolling?: boolean; findLabels?: boolean };

/** Ordinary speech, for a cue with no end and nothing after it. */
const USUAL_MS_PER_LETTER = 70;
/** Slow singing: a cue with no end does not stay up through a silence longer than this allows. */
const SLOWEST_MS_PER_LETTER = 200;
/** An overlapped cue's words are not squeezed to a faster pace than this. */
const FASTEST_MS_PER_LETTER = 40;

/** Turns a reader's cues into finished ones, in time order, with their speakers and words. */
export function cuesFromDrafts(drafts: Draft[], options: Options): { cues: Cue[]; wordTimed: boolean } {
  const parsed = parse(
    drafts.toSorted((a, b) => a.startMs - b.startMs),
    options,
  );
  const spoken = parsed.filter(({ spans }) => spans.length > 0);
  const stamped = spoken.filter(({ flat }) => flat.times.length > 0);
  for (const { cue, flat, spans } of stamped) cue.words = stampedWords(spans, flat, cue);
  spreadOverlapping(spoken.filter(({ flat }) => flat.times.length === 0));
  if (options.rolling && stamped.length > 0) endAtPauses(spoken.flatMap(({ cue }) => cue.words));

  const guessed = spoken.filter(({ flat, spans }) => flat.times.length === 0 && spans.length > 1).length;
  const wordTimed =
    stamped.length > 0 ? stamped.length >= guessed : spoken.length > 2 && guessed < spoken.length / 20;
  return { cues: parsed.map(({ cue }) => cue), wordTimed };
}

function parse(drafts: Draft[], { format, rolling, findLabels = true }: Options): Parsed[] {
  const nextStarts = nextStartTimes(drafts);
  const shown = drafts
    .map((draft, index) => ({ draft, flat: flattenRuns(draft.runs), nextMs: nextStarts[index] }))
    .filter(({ flat }) => flat.text);
  const labels = findSpeakerLabels(
    shown.map(({ draft, flat }) =>
      !findLabels || draft.speaker !== undefined || flat.voices.length > 0 ? '' : flat.text,
    ),
  );
  // A file that opens with a label names the speaker at each change. Others label only a voice out of view.
  const carries = labels.slice(0, 3).some((found) => found.length > 0);
  let carried: string | undefined;

  return shown.map(({ draft, flat: whole, nextMs }, index) => {
    const found = labels[index] ?? [];
    const lead =
      found.length === 1 && found[0]?.from === 0 && found[0].to < whole.text.length ? found[0] : undefined;
    const inner = lead ? [] : found;
    const flat = lead ? dropStart(whole, lead.to) : whole;
    if (inner.length > 0) flat.voices = inner.map(({ from, name }) => ({ from, speaker: name }));
    const first =
      draft.speaker ?? lead?.name ?? (flat.voices[0]?.from === 0 ? flat.voices[0].speaker : carried);
    const spans = spokenSpans(flat, inner, first);
    const speaker = spans[0]?.speaker ?? first;
    if (carries) carried = found.at(-1)?.name ?? carried;

    const { startMs, markup, settings } = draft;
    const endMs = draft.endMs ?? openEnd(startMs, flat, nextMs);
    const cue: Cue = {
      text: flat.text,
      startMs,
      endMs: rolling ? Math.min(endMs, nextMs ?? endMs) : endMs,
      words: [],
    };
    if (speaker !== undefined) cue.speaker = speaker;
    if (lead) cue.labelled = true;
    if (flat.styles.length > 0) cue.styles = flat.styles;
    if (draft.top) cue.top = true;
    if (markup || settings)
      cue.native = { format, text: flat.text, markup: lead ? undefined : markup, settings };
    return { cue, flat, spans };
  });
}

function nextStartTimes(drafts: Draft[]): (number | undefined)[] {
  const starts: (number | undefined)[] = drafts.map(() => undefined);
  for (let index = drafts.length - 2; index >= 0; index--) {
    const { startMs } = drafts[index + 1]!;
    starts[index] = startMs > drafts[index]!.startMs ? startMs : starts[index + 1];
  }
  return starts;
}

function openEnd(startMs: number, flat: FlatText, nextMs: number | undefined): number {
  const last = flat.times.at(-1);
  if (last && last.from === last.to) return Math.max(startMs, last.startMs);
  const from = Math.max(startMs, last?.startMs ?? startMs);
  const letters = textWidth(flat.text.slice(last?.from));
  return nextMs === undefined
    ? from + Math.max(1000, letters * USUAL_MS_PER_LETTER)
    : Math.min(nextMs, from + 3000 + letters * SLOWEST_MS_PER_LETTER);
}

/** Where cues overlap, their words still follow one another, so that two sentences are not shuffled. */
function spreadOverlapping(parsed: Parsed[]): void {
  const groups: (TimeRange & { members: Parsed[]; letters: number })[] = [];
  for (const member of parsed) {
    const { startMs, endMs } = member.cue;
    const letters = lengthOf(member.spans);
    const last = groups.at(-1);
    const roomMs = last && Math.min(last.letters * FASTEST_MS_PER_LETTER, (last.endMs - last.startMs) * 0.7);
    if (last && startMs < last.startMs + (roomMs ?? 0)) {
      last.members.push(member);
      last.letters += letters;
      last.endMs = Math.max(last.endMs, endMs);
    } else {
      if (last) last.endMs = Math.min(last.endMs, startMs);
      groups.push({ startMs, endMs, members: [member], letters });
    }
  }
  for (const group of groups) {
    const words = spreadWords(
      group.members.flatMap(({ spans }) => spans),
      group,
    );
    let at = 0;
    for (const { cue, spans } of group.members) cue.words = words.slice(at, (at += spans.length));
  }
}

/** With only starts known, a word would last through the silence after it, and no pause could be found. */
function endAtPauses(words: Word[]): void {
  for (const word of words.slice(0, -1))
    word.endMs = Math.min(word.endMs, word.startMs + longestWordMs(word.text));
}

export const longestWordMs = (text: string): number => 500 + textWidth(text) * (/\d/.test(text) ? 250 : 80);
