import { parseClock } from '../../clock.ts';
import type { Draft, ReadContext, Reading, Run } from '../../reading/draft.ts';
import { applyAssStyles, isAlignedTop } from '../../reading/parse-markup.ts';
import { quote } from '../../reading/read-context.ts';
import type { TextStyle } from '../../transcript.ts';

export const EVENT_COLUMNS = 'Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text';
export const columnsOf = (format: string): string[] =>
  format.split(',').map((name) => name.trim().toLowerCase().replace('actor', 'name'));

type Style = { italic: boolean; top: boolean };

export function readAss(text: string, context: ReadContext): Reading {
  const header: string[] = [];
  const drafts: Draft[] = [];
  const styles = new Map<string, Style>();
  let section = '';
  let columns = columnsOf(EVENT_COLUMNS);
  let drawings = 0;

  text.split('\n').forEach((raw, index) => {
    const line = raw.trim();
    const [, key = '', value = ''] = /^(\w+) ?: *(.*)$/.exec(line) ?? [];
    const kind = key.toLowerCase();
    const fields = (): Record<string, string | undefined> => {
      const values = value.split(',');
      values.push(values.splice(columns.length - 1).join(','));
      return Object.fromEntries(values.map((field, at) => [columns[at], field]));
    };
    if (/^\[[\w +]+\]$/.test(line)) {
      section = line.toLowerCase();
      columns = columnsOf(EVENT_COLUMNS);
    } else if (kind === 'format') columns = columnsOf(value);
    else if (kind === 'style') {
      const { name = '', italic, alignment = '' } = fields();
      styles.set(name.trim(), {
        italic: Boolean(Number(italic)),
        top: (section.includes('+') ? /[789]/ : /[567]/).test(alignment),
      });
    }

    if (kind === 'dialogue') {
      const event = fields();
      const [startMs, endMs] = [event.start, event.end].map((time) =>
        parseClock(time?.replace(/^(\s*\d+:\d+:\d+):/, '$1.') ?? ''),
      );
      if (startMs === undefined || endMs === undefined || event.text === undefined) {
        return context.broken(index + 1, `${quote(line)} lacks a start, an end or a field`);
      }
      const style = styles.get(event.style?.trim() ?? '');
      const runs = parseOverrides(event.text, startMs, style);
      if (/\\p[1-9]/.test(event.text) && runs.every((run) => !run.text.trim())) drawings++;
      const top = /\\an?\d/.test(event.text) ? isAlignedTop(event.text) : style?.top;
      const settings = columns
        .slice(0, -1)
        .map((column) => event[column])
        .join();
      drafts.push({
        startMs,
        endMs,
        runs,
        top,
        speaker: event.name?.trim() || undefined,
        markup: event.text,
        settings,
        place: index + 1,
      });
    } else if (section !== '[events]' || kind === 'format' || line.toLowerCase() === section)
      header.push(raw);
    else if (line && !/^(?:;|comment|picture|sound|movie|command)/i.test(line))
      context.broken(index + 1, `${quote(line)} is not a Dialogue line`);
  });
  if (drawings > 0) context.warn(`${drawings} event(s) hold only a drawing, and were left out.`);
  return {
    drafts,
    header: header.join('\n').trim(),
    language: /^Language: *(\S+)/im.exec(header.join('\n'))?.[1],
  };
}

function parseOverrides(text: string, startMs: number, style: Style | undefined): Run[] {
  const runs: Run[] = [];
  const styles = new Set<TextStyle['style']>(style?.italic ? ['i'] : []);
  let karaokeMs: number | undefined;
  let drawing = false;
  text.split(/((?<!\\)\{[^{}]*\})/).forEach((part, index) => {
    if (index % 2 === 0) {
      const plain = part.replace(/\\([Nnh{}])/g, (_, code: string) =>
        code === 'h' ? ' ' : /n/i.test(code) ? '\n' : code,
      );
      if (!drawing) runs.push({ text: plain, styles: [...styles] });
      return;
    }
    applyAssStyles(part, styles);
    drawing = Number(/\\p(\d+)/.exec(part)?.[1] ?? drawing) > 0;
    for (const [, kind, hundredths] of part.matchAll(/\\(k[fot]?|K)(\d+(?:\.\d+)?)/g)) {
      if (kind !== 'kt') runs.push({ text: '', startMs: startMs + (karaokeMs ?? 0) });
      karaokeMs = (kind === 'kt' ? 0 : (karaokeMs ?? 0)) + Number(hundredths) * 10;
    }
    const fadeMs = /\\alpha&HFF&\\t\((\d+),\d+,\\alpha&H00&\)/.exec(part)?.[1];
    if (fadeMs) runs.push({ text: '', startMs: startMs + Number(fadeMs) });
  });
  return karaokeMs === undefined ? runs : [...runs, { text: '', startMs: startMs + karaokeMs }];
}
