import { createRequire } from 'node:module';
import type * as Entities from 'entities';
import { parseClock } from '../clock.ts';
import type { TextStyle } from '../transcript.ts';
import type { Run } from './draft.ts';

/** Only tags that subtitles use, so that "a < b" and "List<String>" stay text. */
export const TAG_NAMES = 'i|b|u|s|c|v|p|em|strong|font|span|div|lang|ruby|rt|rp|br';
const MARKUP = new RegExp(
  `<(/?)(${TAG_NAMES})((?:\\.[^\\s<>]{0,200})?(?:[ \\t\\u00a0][^<>\\n]{0,300})?)/?>|<(\\d[\\d:.,]{3,15})>|\\{\\\\[^{}\\n]{0,500}\\}|\\{(/?)([ibu])\\}|\\\\[Nh](?![a-z]{2,}\\\\)`,
  'gi',
);
const STYLES: Record<string, TextStyle['style']> = { i: 'i', em: 'i', b: 'b', strong: 'b', u: 'u' };

let entities: typeof Entities | undefined;

export function decodeEntities(text: string): string {
  if (!/&#?\w+;/.test(text)) return text;
  entities ??= createRequire(import.meta.url)('entities') as typeof Entities;
  return entities.decodeHTMLStrict(text);
}

/** Reads the HTML-like markup of SRT, WebVTT and SAMI, with the ASS codes that stray into them. */
export function parseMarkup(markup: string): Run[] {
  if (!/[<{\\]/.test(markup)) return [{ text: decodeEntities(markup) }];
  const runs: Run[] = [];
  const styles = new Set<TextStyle['style']>();
  let speaker: string | undefined;
  let inRubyText = false;
  let at = 0;
  const add = (text: string): void => {
    if (text && !inRubyText) runs.push({ text: decodeEntities(text), styles: [...styles], speaker });
  };

  for (const match of markup.matchAll(MARKUP)) {
    add(markup.slice(at, match.index));
    at = match.index + match[0].length;
    const closing = Boolean(match[1] || match[5]);
    const tag = (match[2] ?? match[6] ?? '').toLowerCase();
    const style = STYLES[tag];
    const startMs = match[4] ? parseClock(match[4]) : undefined;
    if (startMs !== undefined) runs.push({ text: '', startMs });
    else if (style) styles[closing ? 'delete' : 'add'](style);
    else if (tag === 'br' || match[0] === '\\N') add('\n');
    else if (match[0] === '\\h') add(' ');
    else if (tag === 'v') speaker = voiceName(match[3] ?? '');
    else if (tag === 'rt' || tag === 'rp' || tag === 'ruby') inRubyText = tag !== 'ruby' && !closing;
    else if (!tag && !match[0].startsWith('{')) add(match[0]);
    else if (!tag) applyAssStyles(match[0], styles);
  }
  add(markup.slice(at));
  return runs;
}

/** Of `<v.loud Ana Ruiz>`, what follows the classes. */
const voiceName = (rest: string): string | undefined =>
  decodeEntities(rest.replace(/^\S*/, '')).replace(/\s+/g, ' ').trim() || undefined;

export function applyAssStyles(codes: string, styles: Set<TextStyle['style']>): void {
  for (const [, style, value] of codes.matchAll(/\\(?:([ibu])(\d*)(?=[\\}])|r)/g)) {
    if (!style) styles.clear();
    else styles[Number(value) ? 'add' : 'delete'](style as TextStyle['style']);
  }
}

/** Whether `{\an8}` or the older `{\a6}` puts the cue at the top. */
export const isAlignedTop = (markup: string): boolean => /\\(?:an[789]|a[567])[\\}]/.test(markup);
