import { needsSpace } from '../../../text/normalize-words.ts';
import { formatClock, parseClock } from '../../clock.ts';
import { splitWords } from '../../cues/split-words.ts';
import { joinLines } from '../../cues/wrap-lines.ts';
import type { Draft, ReadContext } from '../../reading/draft.ts';
import { quote } from '../../reading/read-context.ts';
import { findSpeakerLabels, looksLikeName } from '../../reading/speaker-labels.ts';
import type { Cue } from '../../transcript.ts';
import { labelSpeakers } from '../../writing/label-speakers.ts';
import type { TextFormat } from '../format.ts';
import { INNER_STAMP } from './parse-line.ts';
import { readTextLines, type PlacedLine as Turn } from './read-text-lines.ts';
import { sparseGap } from './sparse-gap.ts';
import { UntimedError } from './untimed-error.ts';

/** For the text after a file's last stamp. */
const USUAL_WORDS_PER_MINUTE = 160;
/** A longer silence starts a new paragraph. */
const PARAGRAPH_PAUSE_MS = 2000;

export const txt: TextFormat = {
  extensions: ['txt', 'text', 'md'],
  detect: (head) => !/^<[?!a-z]/i.test(head),

  read(text, context) {
    const turns = turnsOf(readTextLines(text, context)).flatMap(splitAtStamps);
    const stamps = turns.filter(({ startMs }) => startMs !== undefined).length;
    const first = turns.findIndex(({ startMs }) => startMs !== undefined);
    // A time or two at the start of a line, deep in a long text, is something that was said.
    if (stamps === 0 || (first > 3 && first > stamps * 5)) {
      if (!context.wordsPerMinute) throw new UntimedError(context.name);
      return {
        drafts: timeTurns(
          turns.map((turn) => ({ ...turn, startMs: undefined })),
          context,
        ),
        paragraphs: true,
      };
    }
    if (first > 0)
      context.warn(`the text before the first time stamp, from ${quote(turns[0]!.text)} on, was left out.`);
    const timed = turns.slice(first);
    return { drafts: timeTurns(timed, context), paragraphs: true, stampsApartMs: sparseGap(timed) };
  },

  write({ cues }, { timestamps, speakers = true }) {
    const labelled = labelSpeakers(
      cues.map((cue) => ({ ...cue, labelled: false })),
      { speakers },
    );
    if (timestamps) {
      return labelled
        .map(
          ({ startMs, endMs, text }) =>
            `[${formatClock(startMs)} --> ${formatClock(endMs)}] ${joinLines(text)}\n`,
        )
        .join('');
    }
    return `${labelled.map((cue, index) => gapBetween(labelled[index - 1], cue) + joinLines(cue.text)).join('')}\n`;
  },
};

function gapBetween(last: Cue | undefined, cue: Cue): string {
  if (!last) return '';
  if (last.speaker !== cue.speaker || cue.startMs - last.endMs > PARAGRAPH_PAUSE_MS) return '\n\n';
  return needsSpace(last.text, cue.text) ? ' ' : '';
}

/** Hands a stamp or a name that stands on a line of its own to the text below it. */
function turnsOf(lines: Turn[]): Turn[] {
  const counts = new Map<string, number>();
  for (const { text } of lines) counts.set(text, (counts.get(text) ?? 0) + 1);
  // With no colon, a name is known by coming back and by standing beside a stamp.
  const beside = lines.map(
    ({ text, startMs }, index) =>
      /[\p{L}\p{N})]$/u.test(text) &&
      looksLikeName(text) &&
      lines[index + 1] !== undefined &&
      (startMs !== undefined || lines[index - 1]?.text === ''
        ? lines[index + 1]?.startMs === undefined
        : lines[index + 1]?.text === ''),
  );
  const hasBareNames = lines.some(
    ({ text }, index) => beside[index] && (counts.get(text)! > 1 || /^speaker/i.test(text)),
  );
  const labels = findSpeakerLabels(
    lines.map(({ text, speaker }) => (speaker ? '' : text)),
    lines.flatMap(({ speaker, text }) => (speaker && text ? speaker : [])),
  );

  const turns: Turn[] = [];
  let held: Partial<Turn> = {};
  let speaker: string | undefined;
  lines.forEach((line, index) => {
    const label = hasBareNames && beside[index] ? { name: line.text, to: Infinity } : labels[index]?.[0];
    const isTitle = line.isHeading && (line.startMs === undefined || lines[index + 1] !== undefined);
    const text = isTitle ? '' : line.text.slice(label?.to).trim();
    speaker = line.speaker ?? label?.name ?? speaker;
    if (line.startMs !== undefined) held = { startMs: line.startMs, endMs: line.endMs, place: line.place };
    if (!text) return;
    turns.push({ text, speaker, place: line.place, ...held });
    held = {};
  });
  return turns;
}

function splitAtStamps(turn: Turn): Turn[] {
  const [first = '', ...rest] = turn.text.split(INNER_STAMP);
  if (rest.length === 0) return [turn];
  const parts: Turn[] = first.trim() ? [{ ...turn, text: first, endMs: undefined }] : [];
  for (let at = 0; at < rest.length; at += 2) {
    parts.push({ ...turn, startMs: parseClock(rest[at]!), endMs: undefined, text: rest[at + 1] ?? '' });
  }
  return parts;
}

/** Lines with no stamp share the time up to the next stamp with the line that has one. */
function timeTurns(turns: Turn[], { wordsPerMinute = USUAL_WORDS_PER_MINUTE }: ReadContext): Draft[] {
  const groups: Turn[][] = [];
  for (const turn of turns) {
    if (turn.startMs !== undefined || groups.length === 0) groups.push([]);
    groups.at(-1)?.push(turn);
  }
  return groups.flatMap((group, index) => {
    const { startMs = 0, endMs } = group[0]!;
    const lengths = group.map(({ text }) => (Math.max(1, splitWords(text).length) * 60_000) / wordsPerMinute);
    const pacedMs = lengths.reduce((sum, length) => sum + length, 0);
    const nextMs = groups[index + 1]?.[0]?.startMs ?? -1;
    // Up to the next stamp, unless that would be under a third of the usual pace.
    const spanMs =
      endMs === undefined
        ? nextMs > startMs
          ? Math.min(nextMs - startMs, pacedMs * 3 + 1000)
          : pacedMs
        : endMs - startMs;
    let at = startMs;
    return group.map(({ text, speaker, place }, order) => ({
      runs: [{ text }],
      startMs: at,
      endMs: (at += (lengths[order]! * spanMs) / pacedMs),
      speaker,
      place,
    }));
  });
}
