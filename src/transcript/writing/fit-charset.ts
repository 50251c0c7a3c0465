import { InputError } from '../../errors.ts';
import { wrapLines } from '../cues/wrap-lines.ts';
import type { Cue } from '../transcript.ts';
import type { WriteOptions } from './write-options.ts';

const LOOK_ALIKES: Record<string, string> = {
  '…': '...',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '„': '"',
  '–': '-',
  '—': '-',
  '♫': '♪',
  '`': "'",
  '€': 'EUR',
  œ: 'oe',
  æ: 'ae',
  ł: 'l',
  Ł: 'L',
};

/** For the broadcast formats: keeps text to the characters that `has` allows, and warns of those lost. */
export function fitCharset(
  cues: Cue[],
  format: string,
  has: (letter: string) => boolean,
  { onWarning }: WriteOptions,
): Cue[] {
  const lost = new Set<string>();
  let [lostCount, count] = [0, 0];
  const fit = (letter: string): string => {
    count++;
    if (letter === '\n' || has(letter)) return letter;
    const like = LOOK_ALIKES[letter] ?? letter.normalize('NFKD').replace(/\p{M}/gu, '');
    if (!LOOK_ALIKES[letter] && /\S/.test(letter)) lost.add(letter);
    if ([...like].every(has)) return like;
    lostCount++;
    return '?';
  };
  const fitted = cues.map((cue) => {
    const text = [...cue.text].map(fit).join('');
    return { ...cue, text, styles: text.length === cue.text.length ? cue.styles : undefined };
  });
  const examples = [...lost].slice(0, 8).join(' ');
  if (lostCount > count / 3) {
    throw new InputError(
      `${format} cannot hold the script of this text (${examples}).\nWrite SRT, WebVTT or TTML instead.`,
    );
  }
  if (lost.size > 0)
    onWarning?.(`${format} lacks ${lost.size} character(s) of this text (${examples}), which were replaced.`);
  return fitted;
}

/** Wraps lines to a format's grid, and cuts a cue that still has too many into several. */
export function fitGrid(cues: Cue[], { columns, rows }: { columns: number; rows: number }): Cue[] {
  return cues.flatMap((cue) => {
    const own = cue.text.split('\n');
    if (own.length <= rows && own.every((line) => line.length <= columns)) return [cue];
    const lines = wrapLines(cue.text, columns).flatMap(
      (line) => line.match(new RegExp(`.{1,${columns}}`, 'g')) ?? [],
    );
    const text = lines.join('\n');
    if (lines.length <= rows)
      return [{ ...cue, text, styles: text.length === cue.text.length ? cue.styles : undefined }];
    const size = Math.ceil(lines.length / Math.ceil(lines.length / rows));
    const timeAt = (line: number): number =>
      Math.round(cue.startMs + ((cue.endMs - cue.startMs) * Math.min(line, lines.length)) / lines.length);
    return Array.from({ length: Math.ceil(lines.length / size) }, (_, part) => ({
      ...cue,
      text: lines.slice(part * size, (part + 1) * size).join('\n'),
      startMs: timeAt(part * size),
      endMs: timeAt((part + 1) * size),
      styles: undefined,
    }));
  });
}
