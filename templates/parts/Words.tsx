import { Fragment, useContext, useMemo, type CSSProperties, type ReactNode } from 'react';
import { hasUnspacedScript } from '../../src/text/normalize-words.ts';
import type { CaptionPage, CaptionWord } from '../../src/transcript/paging/page-captions.ts';
import { hasBox, type Style } from '../style.ts';
import { breakLines } from './break-lines.ts';
import { closingMarks } from './closing-marks.ts';
import { ISOLATION } from './expose-backdrop.ts';
import { measureWords } from './measure-words.ts';
import { enter } from './motions.ts';
import { PageContext } from './page-context.ts';
import { wordCss } from './text-css.ts';

export type WordPlace = {
  /** In the page. */
  index: number;
  /** The words of its line. */
  line: CaptionWord[];
  /** How far past 1 it can be scaled without touching a neighbour or leaving the safe area. */
  growth: number;
  /** In em, the room between it and the word before it in its line. */
  gap: number;
  /** In em, of every word of the page. */
  widths: number[];
};

type Props = {
  page: CaptionPage;
  style?: CSSProperties;
  /** Padding in em that the template puts on each side of every word. */
  wordPadding?: number;
  /** Sets it this many times the font size, or as near to that as leaves it on one line. */
  scale?: number;
  children?: (word: CaptionWord, place: WordPlace) => ReactNode;
};

/** A word wraps rather than shrink its page below this. */
const LEAST_SCALE = 0.45;
const MOST_GROWTH = 0.3;
/** In em: how far a word may reach out from the end of a line, and the air it leaves beside another. */
const END_REACH = 0.16;
const AIR = 0.03;

/**
 * Sets a page in lines of even length, in the direction and with the spaces of its script. It applies the box,
 * `wordEntrance` and each word's own style. Its child draws one word.
 *
 * @example
 * <Words page={page}>{(word) => <span style={{ opacity: frame < word.from ? 0.5 : 1 }}>{word.text}</span>}</Words>
 */
export function Words({
  page,
  style: css,
  wordPadding = 0,
  scale = 1,
  children = (word) => word.text,
}: Props): ReactNode {
  const { style, width, ...time } = useContext(PageContext);
  const stroke = style.strokeWidth / 100;
  const room = (width - (hasBox(style) ? (style.boxPadding / 50) * style.fontSize : 0)) / style.fontSize;
  // Where there are no spaces, a word's stroke would cover the edge of the word before it.
  const parting = hasUnspacedScript(page.text) ? stroke * 0.35 : 0;
  const { lines, widths, space } = useMemo(() => {
    const { widths: bare, space } = measureWords(page.words, style);
    const widths = bare.map((each) => each + 2 * (wordPadding + parting));
    return { widths, space, lines: breakLines(page.words, { widths, space, room, most: style.lines }) };
  }, [page, style, room, wordPadding, parting]);

  const size =
    scale > 1 ? Math.max(1, Math.min(scale, room / widths.reduce((sum, each) => sum + each, 0))) : scale;

  const drawWord = (word: CaptionWord, line: CaptionWord[], part?: Partial<CaptionWord>): ReactNode => {
    const index = page.words.indexOf(word);
    const shown = part ? { ...word, ...part } : word;
    const gaps = [word !== line[0] && word, word !== line.at(-1) && page.words[index + 1]!].map((second) =>
      second ? (second.spaceBefore ? space - stroke - AIR : 0) : END_REACH,
    );
    const growth = Math.min(MOST_GROWTH, (2 * Math.max(0, Math.min(...gaps))) / widths[index]!);
    const widest = hasUnspacedScript(word.text) ? room : room / LEAST_SCALE;
    return (
      <span
        style={{
          display: 'inline-block',
          marginInline: parting ? `${parting}em` : undefined,
          ...(widths[index]! > widest && { ...WRAPPED, width: `${evenRow(widths[index]!, widest)}em` }),
          ...(word.style && wordCss(word.style)),
          ...enter(style.wordEntrance, word.from, time, growth),
        }}
      >
        {children(shown, {
          index,
          line: part ? line.map((each) => (each === word ? shown : each)) : line,
          growth,
          widths,
          gap: word !== line[0] && shown.spaceBefore ? space : 0,
        })}
      </span>
    );
  };

  const drawRun = (run: CaptionWord[], line: CaptionWord[]): ReactNode => {
    const last = run.at(-1)!;
    const marks = closingMarks(last, page);
    const stem = marks ? { text: last.text.slice(0, -marks.length) } : undefined;
    return (
      <>
        {/* Boxes have no direction of their own, so a quotation in another script must be told its order. */}
        <span dir={last.direction}>
          {run.map((word, place) => (
            <Fragment key={place}>
              {place > 0 && word.spaceBefore ? ' ' : null}
              {drawWord(word, line, word === last ? stem : undefined)}
            </Fragment>
          ))}
        </span>
        {marks ? drawWord(last, line, { text: marks, direction: page.direction, spaceBefore: false }) : null}
      </>
    );
  };

  const placed = { width: 'fit-content', marginInline: MARGINS[style.align] };
  const boxed = (shape: Style['boxShape']): CSSProperties | false =>
    hasBox(style) && style.boxShape === shape && { ...placed, ...boxCss(style) };
  if (page.words.length === 0) return null;
  return (
    <div
      dir={page.direction}
      style={{
        whiteSpace: 'nowrap',
        isolation: `var(${ISOLATION}, isolate)` as 'isolate',
        fontSize: size === 1 ? undefined : `${size.toFixed(2)}em`,
        ...placed,
        ...boxed('block'),
        ...css,
      }}
    >
      {lines.map((line, row) => (
        <div key={row} style={boxed('lines') || undefined}>
          {runsOf(line).map((run, at) => (
            <Fragment key={at}>
              {at > 0 && run[0]!.spaceBefore ? ' ' : null}
              {drawRun(run, line)}
            </Fragment>
          ))}
        </div>
      ))}
    </div>
  );
}

/** The width at which a word wraps into even rows, with a letter to spare, so that no row is a stub. */
const evenRow = (width: number, widest: number): number =>
  Math.min(widest, Math.ceil(width / Math.ceil(width / widest)) + 1);

const WRAPPED: CSSProperties = { whiteSpace: 'normal', overflowWrap: 'anywhere' };
const MARGINS = { center: 'auto', start: '0 auto', end: 'auto 0' };

const boxCss = ({ boxColor, boxPadding, boxRadius, boxShape }: Style): CSSProperties => ({
  background: boxColor,
  padding: `${boxPadding / (boxShape === 'block' ? 180 : 600)}em ${boxPadding / 100}em`,
  borderRadius: `${boxRadius / 100}em`,
});

function runsOf(line: CaptionWord[]): CaptionWord[][] {
  const runs: CaptionWord[][] = [];
  for (const word of line) {
    if (runs.at(-1)?.[0]!.direction === word.direction) runs.at(-1)!.push(word);
    else runs.push([word]);
  }
  return runs;
}
