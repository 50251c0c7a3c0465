import { formatClock } from '../../clock.ts';
import type { Cue, Transcript } from '../../transcript.ts';
import { cueRuns, nativeOf, wordGroups, type CueRun } from '../../writing/cue-runs.ts';
import { JOINER } from '../../writing/escape-markup.ts';
import { labelSpeakers } from '../../writing/label-speakers.ts';
import type { WriteOptions } from '../../writing/write-options.ts';
import { columnsOf, EVENT_COLUMNS } from './read-ass.ts';

const FADE_MS = 150;
const [WHITE, YELLOW] = ['&H00FFFFFF', '&H0000E5FF'];
const DEFAULTS: Record<string, string> = { marked: 'Marked=0', style: 'Default', name: '', effect: '' };

const clock = (ms: number): string => formatClock(ms, { decimals: 2, hourDigits: 1 });

export function writeAss(
  { cues, format, header, language }: Transcript,
  { style = 'plain', speakers }: WriteOptions,
): string {
  const own = format === 'ass' && style === 'plain' ? splitHeader(header ?? '') : undefined;
  const columns = columnsOf(own?.columns ?? EVENT_COLUMNS);
  const events = labelSpeakers(cues, { speakers: false }).map((cue) => {
    const native = own ? nativeOf(cue, 'ass') : {};
    const settings = native.settings?.split(',');
    const values: Record<string, string> = {
      start: clock(cue.startMs),
      end: clock(cue.endMs),
      text: native.markup ?? (cue.top ? '{\\an8}' : '') + BODIES[style](cue),
    };
    if (!settings || speakers === false)
      values.name = cue.labelled ? '' : (cue.speaker?.replaceAll(',', '') ?? '');
    return `Dialogue: ${columns.map((column, at) => values[column] ?? settings?.[at] ?? DEFAULTS[column] ?? '0').join()}\n`;
  });
  return `${own?.before ?? defaultHeader(style === 'karaoke', language)}\n${events.join('')}${own?.after ?? ''}`;
}

/** Events go after the Format line of their section, which other sections may follow. */
function splitHeader(header: string): { before: string; columns: string; after: string } | undefined {
  const match = /^\[Events\]\s*\nFormat ?:(.*)/im.exec(header);
  if (!match) return undefined;
  const end = match.index + match[0].length;
  return {
    before: header.slice(0, end),
    columns: match[1]!,
    after: end < header.length ? `${header.slice(end)}\n` : '',
  };
}

function defaultHeader(karaoke: boolean, language: string | undefined): string {
  return `[Script Info]
ScriptType: v4.00+
PlayResX: 1920
PlayResY: 1080
WrapStyle: 0
ScaledBorderAndShadow: yes
${language ? `Language: ${language}\n` : ''}
[V4+ Styles]
Format: Name, Fontname, Fontsize, PrimaryColour, SecondaryColour, OutlineColour, BackColour, Bold, Italic, Underline, StrikeOut, ScaleX, ScaleY, Spacing, Angle, BorderStyle, Outline, Shadow, Alignment, MarginL, MarginR, MarginV, Encoding
Style: Default,Arial,64,${karaoke ? YELLOW : WHITE},${WHITE},&H00000000,&H80000000,0,0,0,0,100,100,0,0,1,3,0,2,96,96,64,1

[Events]
Format: ${EVENT_COLUMNS}`;
}

const escape = (text: string): string =>
  text
    .replace(/\\(?=[Nnh{}\n]|$)/g, `\\${JOINER}`)
    .replace(/[{}]/g, '\\$&')
    .replaceAll('\\{\\', `\\{${JOINER}\\`)
    .replaceAll('\n', '\\N');

const styled = (runs: CueRun[]): string =>
  runs
    .map(({ text, styles }) =>
      styles.reduce((inner, style) => `{\\${style}1}${inner}{\\${style}0}`, escape(text)),
    )
    .join('');

const BODIES: Record<NonNullable<WriteOptions['style']>, (cue: Cue) => string> = {
  plain: (cue) => styled(cueRuns(cue)),

  karaoke(cue) {
    // Rounding each length by itself would drift along the line.
    let at = Math.round(cue.startMs / 10);
    const until = (ms: number): string => `{\\k${-at + (at = Math.round(ms / 10))}}`;
    const wait = (ms: number): string => (Math.round(ms / 10) > at ? until(ms) : '');
    return wordGroups(cue)
      .map(
        ({ word, runs, space }) =>
          (word ? wait(word.startMs) + until(word.endMs) : '') + styled(runs) + escape(space),
      )
      .join('');
  },

  fade: (cue) =>
    wordGroups(cue)
      .map(({ word, runs, space }) => {
        const ms = Math.max(0, Math.round((word?.startMs ?? 0) - Math.round(cue.startMs / 10) * 10));
        return (
          (word ? `{\\alpha&HFF&\\t(${ms},${ms + FADE_MS},\\alpha&H00&)}` : '') + styled(runs) + escape(space)
        );
      })
      .join(''),
};
