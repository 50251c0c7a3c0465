import { exactFps } from '../clock.ts';
import { mostLinesMatch, parsePipedText, readLines } from '../reading/read-lines.ts';
import { labelSpeakers } from '../writing/label-speakers.ts';
import { pipedText } from '../writing/piped-text.ts';
import type { TextFormat } from './format.ts';

const LINE = /^\{(-?\d+)\}\{(-?\d*)\}(.*)$/;
const RATE = /^\s*\{[01]\}\{[01]\} *([1-9]\d{0,2}(?:[.,]\d+)?) *$/m;
const FILM_FPS = 23.976;

export const microdvd: TextFormat = {
  extensions: ['sub'],
  detect: (head) => mostLinesMatch(head, LINE),

  read(text, context) {
    const stated = RATE.exec(text.trimStart().split('\n', 1)[0] ?? '');
    const fps = stated ? exactFps(Number(stated[1]!.replace(',', '.'))) : context.frameRate(FILM_FPS);
    const ms = (frame: string): number => (Number(frame) * 1000) / fps;
    let first = true;
    const drafts = readLines(text, context, (line, place) => {
      const isRate = first && stated;
      first = false;
      if (isRate || line.startsWith('{DEFAULT}')) return [];
      const [, start, end, body = ''] = LINE.exec(line) ?? [];
      return start
        ? [{ startMs: ms(start), endMs: end ? ms(end) : undefined, runs: parsePipedText(body), place }]
        : undefined;
    });
    return { drafts, header: String(Number(fps.toFixed(3))) };
  },

  write({ cues, format, header }, options) {
    const { fps = format === 'microdvd' && header ? Number(header) : FILM_FPS } = options;
    const frame = (ms: number): number => Math.round((ms * exactFps(fps)) / 1000);
    const lines = labelSpeakers(cues, options).map(
      (cue) =>
        `{${frame(cue.startMs)}}{${frame(cue.endMs)}}${pipedText(cue, (styles) => (styles.length > 0 ? `{y:${styles.join()}}` : ''))}\n`,
    );
    return `{1}{1}${fps.toFixed(3)}\n${lines.join('')}`;
  },
};
