import { parseClock } from '../../clock.ts';
import { looksLikeName } from '../../reading/speaker-labels.ts';
import type { TimecodeReader } from '../../reading/timecode-reader.ts';

export type TextLine = {
  text: string;
  startMs?: number;
  endMs?: number;
  speaker?: string;
  isHeading?: boolean;
  /** Its other reading, as a turn's heading whose name does not look like one. */
  ifHeading?: TextLine;
};

const TIME = '\\d{1,3}[:;]\\d\\d(?:[:;]\\d\\d){0,2}(?:[.,]\\d{1,3})?|\\d{1,6}\\.\\d{1,3}s';
const RANGE = `(${TIME})(?: ?(?:-{1,2}>|[-–—→]|to) ?(${TIME}))?`;
/** `[0:12] text`, `(00:12) text` and `0:12 - text`, but not `10:30 am` or `10:30, he said`. */
const STAMP_FIRST = new RegExp(
  `^(?:[[(#] ?${RANGE} ?[\\])#]|${RANGE}(?=[\\s:]|$)(?! ?[ap]\\.?m\\b))(?: ?[-–—:|](?= |$))? ?`,
  'i',
);
/** `Ana (0:12): text`, `Ana: [0:12] text`, and `Ana 0:12` alone on its line. */
const NAME_FIRST = new RegExp(
  `^\\[?([^:[\\]]{1,60}?)\\]?(?::? ?[[(]${RANGE}[\\])]:? ?|(?: [-–—|•·])?:? ${RANGE}:?$)`,
);

/** A line all in bold, which is no sentence and no label. */
const BOLD_TITLE = /^\*\*[^*:]{1,80}[\p{L}\p{N}]\*\*$/u;

/** Finds the time stamp and the speaker's name at the start of a line of text or Markdown. */
export function parseLine(raw: string, timecode: TimecodeReader): TextLine {
  const isHeading = /^#{1,6} /.test(raw);
  const line = withInnerStamps(withoutMarkdown(raw));
  const first = STAMP_FIRST.exec(line);
  const named = first ? null : NAME_FIRST.exec(line);
  const match = first ?? named;
  const speaker = named?.[1]?.trim();
  const text = line.slice(match?.[0].length);
  const bracketed = /[\])]:? ?$/.test(match?.[0] ?? '') && (!text || /: ?$|: ?[[(]/.test(match?.[0] ?? ''));
  if (!match) return { text: line, isHeading: isHeading || (BOLD_TITLE.test(raw) && !looksLikeName(line)) };
  const [startMs, endMs] = match
    .slice(named ? 2 : 1)
    .filter(Boolean)
    .map((time) => parseStamp(time, timecode));
  if (speaker !== undefined && !looksLikeName(speaker) && !(bracketed && speaker.split(' ').length <= 4)) {
    const mayHead = !text && startMs !== undefined && speaker.split(' ').length <= 6;
    return { text: line, isHeading, ifHeading: mayHead ? { text, startMs, endMs, speaker } : undefined };
  }
  // A heading with a time is a chapter's title, unless it is all the file has. The caller decides.
  return startMs === undefined ? { text: line, isHeading } : { text, startMs, endMs, speaker, isHeading };
}

const parseStamp = (time: string, timecode: TimecodeReader): number | undefined =>
  time.endsWith('s') ? Math.round(parseFloat(time) * 1000) : (parseClock(time) ?? timecode(time));

/** Stamps in the middle of a paragraph, as podcast editors put every half minute. */
export const INNER_STAMP = /\[(\d{1,3}:\d\d(?::\d\d)?(?:\.\d{1,3})?)\]/;

/** A paragraph that opens with a stamp in round brackets has its later ones so too. Elsewhere "(3:16)" is speech. */
const withInnerStamps = (line: string): string =>
  /^\(\d+:\d\d/.test(line) ? line.replace(/\((\d{1,3}:\d\d(?::\d\d)?)\)/g, '[$1]') : line;

function withoutMarkdown(line: string): string {
  return line
    .replace(/^(?:#{1,6} |> (?!>)|[-*+] (?=[[(*\d]))/, '')
    .replace(/\[([^[\]]{0,200})\]\((?:https?:|[#/.?])[^()\s]{0,500}\)/g, (_, label: string) =>
      /^[\d:.]+$/.test(label) ? `[${label}]` : label,
    )
    .replace(/(?<![\p{L}\p{N}*_])(\*\*|__|[*_`])(?=\S)([^*_`]{1,200})(?<=\S)\1(?![\p{L}\p{N}])/gu, '$2')
    .replace(/^\*\*([^*]{1,80})\*\*/, '$1')
    .replace(/\s+/g, ' ');
}
